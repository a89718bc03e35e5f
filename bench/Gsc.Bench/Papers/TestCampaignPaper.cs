namespace Gsc.Bench.Papers;

internal static class TestCampaignPaper
{
    private const int Runs = 10;
    private const double Seconds = 2;
    private const string Published = "nsga3:published";

    private static readonly string[] Fitnesses = ["fituse", "fitfrag", "fitcost"];

    public static void Write(Page page)
    {
        var arena = new Arena("campaign-galileo-long");
        var outcome = arena.Run([Published, "random"], Arena.Evaluations(50_000), Runs)
            .With(arena.Run(["aco", "nsga3"], Arena.Seconds(Seconds), Runs));

        page.Paragraph("## Test campaigns");
        page.Paragraph($"""
            Ollando, Shin, Minardi and Sidiropoulos, "Test schedule generation for acceptance testing of mission-critical
            satellite systems". The case is `{arena.Name}`, with {Runs} runs.
            """);
        page.Table(
            ["Algorithm", "Budget", "Runs with a plan", "Hypervolume", .. Fitnesses.Select(name => $"Best `{name}`"),
                "Paper's means"],
            Row(Published, "50,000 evaluations", "0.30, 0.60, 0.49"),
            Row("random", "50,000 evaluations", "no plan"),
            Row("aco", $"{Seconds} s", "0.17, 0.25, 0.23"),
            Row("nsga3", $"{Seconds} s", ""));
        page.Findings(
            ("Random search finds no feasible plan.", outcome.RunsWithPlans("random") == 0),
            ("NSGA-III beats random search.", outcome.Beats(Published, "random")),
            ("NSGA-III beats the ant colony.", outcome.Beats(Published, "aco")));
        page.Paragraph("""
            What differs: the paper gives neither its site nor its cost range, so `fitcost` is not like for like. Here every
            24 hours is paid for, and a slot covers the set-up. The paper's ant colony made 260 plans in its hour. Ours makes
            thousands, and each ant looks first at the choices nearest in time, which favours compact plans.
            """);

        string[] Row(string algorithm, string budget, string paper) =>
        [
            $"`{algorithm}`",
            budget,
            $"{outcome.RunsWithPlans(algorithm)}",
            Page.Number(outcome.Hypervolume(algorithm)),
            .. Fitnesses.Select(score => Page.Number(outcome.Best(algorithm, score))),
            paper,
        ];
    }
}
