using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Input;
using Gsc.V1;

namespace Gsc.Bench.Requests;

internal sealed class RequestsBenchmark : IBenchmark
{
    private const int ExactSeconds = 50;
    private const int WeekSeconds = 30;
    private const int QuotaSeconds = 10;

    // Hours and unmetRms. The published ones are from Goh et al.'s SatNet; the best known, from 40 s of annealing.
    private static readonly Week[] Weeks =
    [
        new(10, Milp: (822, 0.26), Learned: (886, 0.28), BestKnown: (1066.4, 0.092)),
        new(20, Milp: (1059, 0.21), Learned: (1000, 0.27), BestKnown: (1275.6, 0.091)),
        new(40, Milp: (949, 0.40), Learned: (1058, 0.39), BestKnown: (1253.0, 0.223)),
    ];

    private static readonly string[] QuotaCases = ["s01", "s16", "m01", "m16", "l01", "l16"];

    public string Name => "requests";

    public string Summary =>
        "Requests against proven optima and the published Deep Space Network weeks; quotas against their bound.";

    public Task RunAsync(Scorecard card, string[] options)
    {
        Prove(card, "requests-200", seconds: 2, wantedShare: 1);
        Prove(card, "requests-5000", seconds: 10, wantedShare: 0.998);
        PlanWeeks(card);
        MeetQuotas(card);
        return Task.CompletedTask;
    }

    private static void Prove(Scorecard card, string name, int seconds, double wantedShare)
    {
        var results = new[] { Plan(name, "exact", ExactSeconds), Plan(name, "nsga3", seconds), Plan(name, "greedy", seconds) };
        var bound = results[0].Bounds.Single(bound => bound.Score == "profit");

        Console.WriteLine($"| `{name}` | Profit | Seconds |\n|---|--:|--:|");
        foreach (var result in results)
        {
            Console.WriteLine(
                $"| `{result.Run.Search.Algorithm}` | {result.Plans[0].Scores["profit"]:N0} | {SecondsOf(result):F2} |");
        }

        Console.WriteLine();
        card.AtMost("the gap that exact leaves", bound.Gap, 0);
        card.AtLeast(
            "the default's percentage of the bound", 100 * results[1].Plans[0].Scores["profit"] / bound.Value, 100 * wantedShare);
        Console.WriteLine();
    }

    private static void PlanWeeks(Scorecard card)
    {
        // Of each front, the plan with most hours among those that are fair enough; else the fairest.
        var found = Array.ConvertAll(Weeks, week => Plan($"requests-dsn-week{week.Number}", "nsga3", WeekSeconds).Plans
            .Select(plan => (Hours: plan.Scores["hours"], UnmetRms: plan.Scores["unmetRms"]))
            .MinBy(plan => (Math.Max(plan.UnmetRms, week.MostUnmetRms), -plan.Hours)));

        Console.WriteLine($"| Week: hours, unmetRms | Delta-MILP | Reinforcement learning | Best known | gsc, {WeekSeconds} s |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (var (week, own) in Weeks.Zip(found))
        {
            Console.WriteLine(
                $"| {week.Number} | {Cell(week.Milp)} | {Cell(week.Learned)} | {Cell(week.BestKnown)} | {Cell(own)} |");
        }

        Console.WriteLine("\nOur rules are a reading of the benchmark's, at one-second resolution.\n");
        foreach (var (week, own) in Weeks.Zip(found))
        {
            card.AtLeast($"week {week.Number}, hours", own.Hours, 0.99 * week.BestKnown.Hours);
            card.AtMost($"week {week.Number}, unmetRms", own.UnmetRms, week.MostUnmetRms);
        }

        static string Cell((double Hours, double UnmetRms) plan) => $"{plan.Hours:N0}, {plan.UnmetRms:0.00#}";
    }

    private static void MeetQuotas(Scorecard card)
    {
        var rows = QuotaCases.Select(name => (Name: $"quotas-{name}", Result: Plan($"quotas-{name}", "nsga3", QuotaSeconds)))
            .Select(row => (row.Name, row.Result.Plans[0].Scores, Seconds: SecondsOf(row.Result),
                Bound: row.Result.Bounds.Single(bound => bound.Score == "fitGU").Value))
            .ToList();

        Console.WriteLine("\n| Case | fitTR | fitGU | Bound | Bookings | Seconds |\n|---|--:|--:|--:|--:|--:|");
        foreach (var (name, scores, seconds, bound) in rows)
        {
            var (met, used, bookings) = (scores["fitTR"], scores["fitGU"], scores["bookings"]);
            Console.WriteLine($"| `{name}` | {met:F0} | {used:F3} | {bound:F3} | {bookings:N0} | {seconds:F2} |");
        }

        Console.WriteLine();
        card.AtLeast("the least fitTR", rows.Min(row => row.Scores["fitTR"]), 100);
        card.AtLeast("the least fitGU, in percent of its bound", rows.Min(row => 100 * row.Scores["fitGU"] / row.Bound), 99);
    }

    private static Result Plan(string name, string algorithm, int seconds) =>
        LocalPlanner.Plan(ScenarioInput.Read(Paths.Case(name), scenario =>
        {
            scenario.Search ??= new SearchSettings();
            (scenario.Search.Algorithm, scenario.Search.TimeLimit) = (algorithm, new Duration { Seconds = seconds });
        }).Valid);

    private static double SecondsOf(Result result) => result.Run.SearchTime.ToTimeSpan().TotalSeconds;

    private sealed record Week(
        int Number, (double, double) Milp, (double, double) Learned, (double Hours, double UnmetRms) BestKnown)
    {
        public double MostUnmetRms => BestKnown.UnmetRms + 0.01;
    }
}
