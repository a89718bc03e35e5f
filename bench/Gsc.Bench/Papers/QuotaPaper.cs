namespace Gsc.Bench.Papers;

internal static class QuotaPaper
{
    private const int Runs = 6;
    private const double Seconds = 3;
    private const string Moead = "moead:published", Gde3 = "gde3:published", Weighted = "weighted-ga:published";

    private static readonly string[] Six =
        [Moead, "nsga2:published", "nsga3:published", "spea2:published", "ibea:published", Gde3];

    public static void Write(Page page)
    {
        Arena[] arenas = [new("quotas-s01"), new("quotas-l01")];
        var (small, large) = (Measure(arenas[0]), Measure(arenas[1]));

        page.Paragraph("## Link quotas");
        page.Paragraph($"""
            Petelin, Antoniou and Papa, "Multi-objective approaches to ground station scheduling for optimization of
            communication with satellites" (2021), on their encoding and their four objectives. The cases are the first small and
            the first large instance of the paper's own benchmark, with {Runs} runs of 250,000 evaluations.
            """);
        page.Table(
            ["Algorithm", .. arenas.Select(arena => $"Hypervolume on `{arena.Name}`")],
            Six.Select(name => new[] { $"`{name}`", $"{small.Hypervolume(name):F3}", $"{large.Hypervolume(name):F3}" }));
        page.Findings(
            ("MOEA/D ranks first on the small instance.", small.Ranking[0] == Moead),
            ("MOEA/D ranks first on the large instance.", large.Ranking[0] == Moead),
            ("GDE3 ranks last on both.", small.Ranking[^1] == Gde3 && large.Ranking[^1] == Gde3),
            ("NSGA-III beats NSGA-II on the small instance.", small.Beats(Six[2], Six[1])),
            ("NSGA-II beats NSGA-III on the large instance.", large.Beats(Six[1], Six[2])));

        page.Paragraph($"""
            Those solutions may lie outside passes, and clash. As plans, without the bookings that break a rule, they compare
            so with the product's own operators ({Seconds} s a run, 2 runs):
            """);
        page.Table(["Case", "Algorithm", "Best `fitTR`", "Best `fitGU`"], arenas.SelectMany(AsPlans));
        page.Paragraph("""
            What differs: each run is judged by the best of all that it met, thinned to 50 points, and not by its last
            population. MOEA/D scales its objectives to their range. GDE3 works on the events' numbers, and not on their bits.
            """);
    }

    private static Outcome Measure(Arena arena) => arena.Run(Six, Arena.Evaluations(250_000), Runs);

    private static IEnumerable<string[]> AsPlans(Arena arena)
    {
        var outcome = arena.Run([Moead, Weighted, "nsga3"], Arena.Seconds(Seconds), runs: 2);
        return outcome.Algorithms.Select(name => new[]
        {
            $"`{arena.Name}`",
            $"`{name}`",
            Page.Number(outcome.Best(name, "fitTR"), "F1"),
            Page.Number(outcome.Best(name, "fitGU"), "F1"),
        });
    }
}
