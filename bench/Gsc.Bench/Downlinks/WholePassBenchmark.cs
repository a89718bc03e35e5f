using Gsc.Bench.TestCampaigns;
using Gsc.Cli;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Bench.Downlinks;

/// <summary>The least cost of delivering most of a day's data. The checker scores the peer's plans too.</summary>
internal sealed class WholePassBenchmark : IBenchmark
{
    private const double UsualSeconds = 10;
    private const double DeliveredShare = 0.85;
    private const double MegabitsPerGigabyte = 8000;

    private static readonly int[] Fleets = [5, 40, 100];

    public string Name => "downlink-passes";

    public string Summary => "Stations for 5, 40 and 100 satellites, beside whole passes on CP-SAT (option: the seconds; 10)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var seconds = options.Length > 0 ? double.Parse(options[0]) : UsualSeconds;
        var rule = new DownlinkRule { RateMbps = 1200, GenerationMbps = 30 };
        var ratios = new List<double>();
        Console.WriteLine("| Satellites | Cost | Sites | Whole passes: cost | Sites | Bound |");
        Console.WriteLine("|--:|--:|--:|--:|--:|--:|");
        foreach (var satellites in Fleets)
        {
            var megabits = DeliveredShare * satellites * rule.GenerationMbps * Seconds.PerDay;
            var scenario = Imagers.Of(satellites, days: 1, rule);
            var search = scenario.Search = Campaigns.Within(seconds);
            search.Objectives.Add("cost");
            search.Limits.Add(new ScoreLimit { Score = "deliveredGigabytes", AtLeast = megabits / MegabitsPerGigabyte });

            var result = Campaigns.Plan(scenario, search);
            var (ours, theirs) = (result.Plans[0].Scores, PlanWholePasses(scenario, (long)Math.Ceiling(megabits), seconds));
            var peer = theirs is null ? "no plan | " : $"{theirs.Scores["cost"]:N0} | {theirs.Scores["sites"]}";
            var bound = result.Bounds.Single(one => one.Score == "cost").Value;
            Console.WriteLine($"| {satellites} | {ours["cost"]:N0} | {ours["sites"]} | {peer} | {bound:N0} |");
            ratios.Add(ours["cost"] / theirs?.Scores["cost"] ?? 0);
        }

        Console.WriteLine();
        card.AtMost("our cost over the peer's, at worst", ratios.Max(), 1);
        return Task.CompletedTask;
    }

    private static CheckedPlan? PlanWholePasses(Scenario scenario, long megabits, double seconds)
    {
        var valid = Wiring.Validator.Validate(scenario);
        var network = valid.Compile(PassPrediction.Predict(valid.Setting, new FindingList(), CancellationToken.None));
        var links = new WholePassModel(network.World, scenario.DataDownlink, megabits).Solve(seconds);
        var plan = links is null ? null : PlanChecker.Check(network, links);
        return plan is { IsFeasible: false } ? throw new InvalidOperationException(plan.Breaches[0].Message) : plan;
    }
}
