using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>One kind of demand. A new kind is a message, a folder with one of these, and a line in the list of kinds.</summary>
internal interface IDemandKind
{
    Scenario.DemandOneofCase Case { get; }

    /// <summary>Its own scores, in the order that results list them. The network's follow, unless they stand here.</summary>
    IReadOnlyList<Score> Scores { get; }

    /// <summary>One-shot methods that need no outside library, such as <c>greedy</c>.</summary>
    IReadOnlyList<ISolver> Solvers => [];

    /// <summary>Whether it reads a pass table's <c>priority</c> and <c>antenna</c>.</summary>
    bool ReadsPassPreferences => false;

    /// <summary>Whether it reads an antenna's <c>rateMbps</c>.</summary>
    bool ReadsAntennaRates => false;

    /// <summary>The first also stands for the demand in a mix.</summary>
    IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting);

    /// <summary>Whether its accelerator, its exact model and its paper's operators can pursue an objective.</summary>
    bool PursuesAlone(Score objective, Setting setting) => !objective.ReadsBill;

    /// <summary>False where the demand brings its own windows.</summary>
    bool NeedsPasses(DemandInput input) => true;

    /// <summary>Satellites that need neither an orbit nor a pass, because the demand says when they are in view.</summary>
    IEnumerable<string> OwnSatellites(DemandInput input) => [];

    /// <summary>Validates the demand, before any pass is predicted.</summary>
    IValidDemand Read(DemandInput input, Setting setting, FieldReader fields);
}

/// <summary>A valid demand that waits for its passes.</summary>
internal interface IValidDemand
{
    /// <summary>The names that a booking's <c>task</c> may have, in the order that links count them.</summary>
    IReadOnlyList<string> Tasks => [];

    Demand Compile(World world);
}
