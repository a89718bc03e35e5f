using Gsc.V1;

namespace Gsc.Bench.Papers;

internal static class PassSharingPaper
{
    private const int Runs = 2;
    private const double Seconds = 8;

    // The shortening model's figures, with two antennas.
    private const int ShorteningCancelled = 704;
    private const double ShorteningHours = 208.04;

    public static void Write(Page page)
    {
        var (two, four) = (Measure("sharing-svalbard-2"), Measure("sharing-svalbard-4"));

        page.Paragraph("## Pass sharing");
        page.Paragraph($"""
            Linares et al., on shaving passes at Svalbard: their two largest scenarios, of 48 satellites over four days. The
            cases are `sharing-svalbard-2` and `-4`, with {Runs} runs of {Seconds} s. The paper gave Gurobi up to an hour.
            """);
        page.Table(
            ["Antennas", "Method", "Hours shaved", "Passes cancelled"],
            ["2", "`nsga3`", Page.Number(two.Hours, "F2"), Page.Number(two.Cancelled)],
            ["2", "the paper's shaving", "206.15", "102"],
            ["2", "the paper's shortening", $"{ShorteningHours}", $"{ShorteningCancelled}"],
            ["4", "`nsga3`", Page.Number(four.Hours, "F2"), Page.Number(four.Cancelled)],
            ["4", "the paper's shaving", "80.20", "8"],
            ["4", "the paper's shortening", "no result", "no result"]);
        page.Findings(
            ("Shaving cancels under a fifth as many passes as shortening did.", 5 * two.Cancelled < ShorteningCancelled),
            ("Shaving loses less time than shortening did.", two.Hours < ShorteningHours));
        page.Paragraph("""
            What differs: the cases are rebuilt from the paper's text, and have 2,610 passes where the paper has 2,604. Of
            those, 32 are too short to use, and count as cancelled here. Each of our figures is the best on a front, where the
            paper has one weighted plan. GscCluster has no shortening model, so those rows are quoted and not repeated.
            """);
    }

    private static (double Hours, double Cancelled) Measure(string name)
    {
        var search = new SearchSettings(Arena.Seconds(Seconds)) { Objectives = { "cancelled", "shavedHours" } };
        var outcome = new Arena(name).Run(["nsga3"], search, Runs);
        return (outcome.Best("nsga3", "shavedHours"), outcome.Best("nsga3", "cancelled"));
    }
}
