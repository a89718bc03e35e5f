using Gsc.V1;

namespace Gsc.Bench.Papers;

internal static class ContactPlanPaper
{
    private const int Runs = 8;
    private const double Seconds = 2;

    private static readonly OrderedDictionary<string, string> InThePaper = new()
    {
        ["hill-climb"] = "831 on average in 15 minutes; 843 at best",
        ["anneal"] = "818 at best, after hours",
        ["random-walk"] = "under 740, after hours",
        ["nsga3"] = "",
    };

    public static void Write(Page page)
    {
        var arena = new Arena("contacts-belts");
        var search = new SearchSettings(Arena.Seconds(Seconds)) { Islands = 1, Objectives = { "contacts" } };
        var outcome = arena.Run(InThePaper.Keys, search, Runs);

        page.Paragraph("## Contact plans");
        page.Paragraph($"""
            Zucchelli et al., on 60 satellites over six ground stations. The case is `{arena.Name}`, with {Runs} runs of
            {Seconds} s on one island, and `contacts` as the only objective.
            """);
        page.Table(
            ["Algorithm", "Contacts", "In the paper"],
            InThePaper.Select(row => new[] { $"`{row.Key}`", Page.Number(outcome.Best(row.Key, "contacts")), row.Value }));
        page.Findings(
            ("Hill climbing beats the random walk.", outcome.Beats("hill-climb", "random-walk")),
            ("Annealing beats the random walk.", outcome.Beats("anneal", "random-walk")),
            ("Hill climbing beats annealing.", outcome.Beats("hill-climb", "anneal")));
        page.Paragraph("""
            What differs: the case is rebuilt from the paper's text, and has 2,508 passes where the paper has 2,562, so the
            paper's optimum of 846 does not hold for it. All walks use the product's moves. The paper reports that its annealing
            was hard to tune, and gives no temperatures.
            """);
    }
}
