using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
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
        Scenario message, Setting setting, PassIndex? givenPasses, PlanningBrief? brief, IReadOnlyList<Finding> warnings) =>
        (Message, Setting, GivenPasses, Brief, Warnings) = (message, setting, givenPasses, brief, warnings);

    public Scenario Message { get; }

    public Setting Setting { get; }

    public string Currency => TariffReader.CurrencyOf(Message);

    /// <summary>The passes where nothing has to be predicted; else null.</summary>
    public PassIndex? GivenPasses { get; }

    public IReadOnlyList<Finding> Warnings { get; }

    /// <summary>Null where the scenario was read for its passes alone.</summary>
    internal PlanningBrief? Brief { get; }

    public Network Compile(PassIndex passes)
    {
        var brief = Brief ?? throw new InvalidOperationException("The scenario was validated for its passes alone.");
        return Settlement.Compile(Setting, brief.Commitments, (setting, commitments) =>
        {
            var world = new World(setting, passes, commitments, brief.Names);
            var demands = brief.Demands.Select((demand, i) => demand.Compile(world.ViewOf(i, brief.Names.Demands[i].Fleet)));
            return new Network(world, [.. demands], brief.Goals);
        });
    }
}

/// <summary>What a valid scenario asks for, and how it is to be planned.</summary>
internal sealed record PlanningBrief(
    IReadOnlyList<IValidDemand> Demands, BookingNames Names, Commitments Commitments, Goals Goals, IMethod Method);
