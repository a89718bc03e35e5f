using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>A scenario with no errors, which lacks only its passes.</summary>
public sealed class ValidScenario
{
    internal ValidScenario(
        Scenario message, Setting setting, PassIndex? givenPasses, ValidDemand? demand, IReadOnlyList<Finding> warnings) =>
        (Message, Setting, GivenPasses, Demand, Warnings) = (message, setting, givenPasses, demand, warnings);

    public Scenario Message { get; }

    public Setting Setting { get; }

    /// <summary>The passes where nothing has to be predicted; else null.</summary>
    public PassIndex? GivenPasses { get; }

    public IReadOnlyList<Finding> Warnings { get; }

    /// <summary>Null where the scenario was read for its passes alone.</summary>
    internal ValidDemand? Demand { get; }

    public Demand CompileDemand(PassIndex passes)
    {
        var demand = Demand ?? throw new InvalidOperationException("The scenario was validated for its passes alone.");
        return demand.Draft.Compile(new World(Setting, passes, demand.Commitments, demand.Names));
    }
}

internal sealed record ValidDemand(
    IDemandKind Kind,
    IDemandDraft Draft,
    BookingNames Names,
    Commitments Commitments,
    IReadOnlyList<Score> Objectives,
    IMethod Method);
