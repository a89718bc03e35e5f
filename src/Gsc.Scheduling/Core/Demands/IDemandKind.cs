using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>
/// One kind of demand. A new kind is a message, a folder with one of these, and a line in <see cref="DemandKinds"/>.
/// </summary>
internal interface IDemandKind
{
    Scenario.DemandOneofCase Case { get; }

    /// <summary>Every score, in the order that results list them.</summary>
    IReadOnlyList<Score> Scores { get; }

    /// <summary>One-shot methods that need no outside library, such as <c>greedy</c>.</summary>
    IReadOnlyList<ISolver> Solvers => [];

    IReadOnlyList<Score> DefaultObjectives(Scenario scenario);

    /// <summary>False where the demand brings its own windows.</summary>
    bool NeedsPasses(Scenario scenario) => true;

    /// <summary>Satellites that need neither an orbit nor a pass, because the demand says when they are in view.</summary>
    IEnumerable<string> OwnSatellites(Scenario scenario) => [];

    /// <summary>Validates the demand, before any pass is predicted.</summary>
    IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields);
}

/// <summary>A valid demand that waits for its passes.</summary>
internal interface IDemandDraft
{
    /// <summary>The names that a booking's <c>task</c> may have, in the order that links count them.</summary>
    IReadOnlyList<string> Tasks => [];

    Demand Compile(World world);
}
