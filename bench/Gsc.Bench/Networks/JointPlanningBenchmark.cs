using Gsc.Bench.TestCampaigns;
using Gsc.V1;

namespace Gsc.Bench.Networks;

/// <summary>
/// Planning all demands together, beside planning them in turn in every order, each with the earlier ones' bookings pinned.
/// Each turn gets the whole budget of the joint run.
/// </summary>
internal sealed class JointPlanningBenchmark : IBenchmark
{
    private const string Case = "mixed-teleport";
    private const long UsualEvaluations = 500_000;

    public string Name => "joint";

    public string Summary => "Several demands planned together, and in turn (option: the evaluations of each run; 500000)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var scenario = Campaigns.Read(Case);
        scenario.Search.Evaluations = options.Length > 0 ? long.Parse(options[0]) : UsualEvaluations;
        var objective = scenario.Search.Objectives.Single();
        Console.WriteLine($"| Order | Violations | `{objective}` |\n|---|--:|--:|");

        var inTurn = InEveryOrder(scenario, planned: [], pins: []).Select(one => Show(one.Order, one.Plan)).Max();
        var joint = Show("together", Campaigns.Plan(scenario, scenario.Search).Plans.FirstOrDefault());

        Console.WriteLine();
        card.AtMost("violations together, beside the best order's", -joint.Kept, -inTurn.Kept);
        card.AtLeast($"{objective} together, over the best order's", joint.Value / inTurn.Value, 1);
        return Task.CompletedTask;

        (double Kept, double Value) Show(string order, Plan? plan)
        {
            var violations =
                plan?.Scores.Where(score => score.Key.EndsWith(".violations", StringComparison.Ordinal)).Sum(one => one.Value);
            Console.WriteLine($"| {order} | {(plan is null ? "no plan |" : $"{violations:N0} | {plan.Scores[objective]:N0}")} |");
            return (-violations ?? double.NegativeInfinity, plan?.Scores[objective] ?? 0);
        }
    }

    private static IEnumerable<(string Order, Plan? Plan)> InEveryOrder(
        Scenario scenario, List<NamedDemand> planned, IList<Booking> pins)
    {
        foreach (var next in scenario.Demands.Except(planned))
        {
            List<NamedDemand> demands = [.. planned, next];
            var plan = PlanTurn(scenario, demands, pins);
            var orders = plan is null || demands.Count == scenario.Demands.Count
                ? [(string.Join(", ", demands.Select(demand => demand.Name)), plan)]
                : InEveryOrder(scenario, demands, plan.Bookings);
            foreach (var order in orders)
            {
                yield return order;
            }
        }
    }

    /// <summary>
    /// A demand that the objective is not about takes the least antenna time that meets it, and so leaves the most.
    /// </summary>
    private static Plan? PlanTurn(Scenario scenario, List<NamedDemand> demands, IList<Booking> pins)
    {
        var turn = scenario.Clone();
        turn.Demands.Clear();
        turn.Demands.Add(demands);
        turn.Pins.Add(pins);
        if (!turn.Search.Objectives[0].StartsWith($"{demands[^1].Name}.", StringComparison.Ordinal))
        {
            turn.Search.Objectives[0] = "cost";
            foreach (var antenna in turn.Sites.SelectMany(site => site.Antennas))
            {
                antenna.Tariff = new Tariff { PerMinute = 1, PerBooking = antenna.Setup?.ToTimeSpan().TotalMinutes ?? 0 };
            }
        }

        return Campaigns.Plan(turn, turn.Search).Plans.FirstOrDefault();
    }
}
