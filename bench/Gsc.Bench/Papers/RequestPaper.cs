namespace Gsc.Bench.Papers;

internal static class RequestPaper
{
    private const int Runs = 8;
    private const double Seconds = 1;

    private static readonly OrderedDictionary<string, string> InThePaper = new()
    {
        ["learned"] = "730.2",
        ["weighted-ga"] = "738.8",
        ["tabu"] = "714.6",
        ["hill-climb"] = "458.0",
        ["greedy"] = "",
        ["nsga3"] = "",
        ["exact"] = "",
    };

    private static readonly (string Text, string Winner, string Loser)[] Claims =
    [
        ("The learned policy beats tabu search.", "learned", "tabu"),
        ("The learned policy beats local search.", "learned", "hill-climb"),
        ("Tabu search beats local search.", "tabu", "hill-climb"),
        ("The genetic algorithm beats local search.", "weighted-ga", "hill-climb"),
        ("At this size the genetic algorithm beats the learned policy.", "weighted-ga", "learned"),
    ];

    public static void Write(Page page)
    {
        var arena = new Arena("requests-200");
        string[] names = [.. InThePaper.Keys.Where(arena.Suits)];
        var outcome = arena.Run(names.Where(name => name != "exact"), Arena.Seconds(Seconds), Runs);
        var optimum = arena.Run(["exact"], Arena.Seconds(30), runs: 1).Best("exact", "profit");

        page.Paragraph("## Task requests");
        page.Paragraph($"""
            Ou et al., "Deep reinforcement learning method for satellite range scheduling problem" (2023), at its largest size.
            The case is `{arena.Name}`, with {Runs} runs of at most {Seconds} s; `exact` ran once, for at most 30 s.
            """);
        page.Table(
            ["Algorithm", "Profit", "Share of `exact`", "In the paper"],
            names.Select(name => new[] { $"`{name}`", $"{Profit(name)}", $"{Profit(name) / optimum:0.0%}", InThePaper[name] }));
        page.Findings(Claims
            .Where(claim => names.Contains(claim.Winner) && names.Contains(claim.Loser))
            .Select(claim => (claim.Text, outcome.Beats(claim.Winner, claim.Loser))));
        page.Paragraph("""
            What differs: the case follows the paper's generator, on four antennas, a number that the paper leaves out. It is
            one instance, where the paper averages several. The paper describes none of its baselines; ours use the product's
            moves. Its two specialised genetic algorithms, which scored 812.9 and 768.6, are not implemented.
            """);

        double Profit(string algorithm) => algorithm == "exact" ? optimum : outcome.Best(algorithm, "profit");
    }
}
