using System.Diagnostics;
using System.Runtime.InteropServices;
using Gsc.Text.Files;

namespace Gsc.Bench.Papers;

internal sealed class PapersBenchmark : IBenchmark
{
    public string Name => "papers";

    public string Summary => "Repeats each paper's main comparison, and writes docs/papers.md. Option: another file.";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var (page, clock) = (new Page(), Stopwatch.StartNew());
        page.Paragraph("# The papers, side by side");
        page.Paragraph($"""
            Each kind of demand comes from a paper. This page repeats each paper's main comparison with the
            [algorithms](algorithms.md) of GscCluster. One command writes all of it, verdicts included:

            ```console
            dotnet run -c Release --project bench/Gsc.Bench -- papers
            ```

            Figures are medians over seeds from 1 up. Each run had one thread of a machine with {Environment.ProcessorCount}
            {RuntimeInformation.ProcessArchitecture} cores, under {RuntimeInformation.OSDescription}. Hypervolume is a share of
            that of the table's pooled front. "Beats" means a greater hypervolume by the Mann-Whitney test at 0.05, with Holm's
            correction. The papers have more runs than this page, so a small difference may be significant there and not here.
            """);

        Action<Page>[] sections =
            [TestCampaignPaper.Write, ContactPlanPaper.Write, PassSharingPaper.Write, RequestPaper.Write, QuotaPaper.Write];
        foreach (var write in sections)
        {
            write(page);
            Console.Error.WriteLine($"{write.Method.DeclaringType!.Name} is done after {clock.Elapsed.TotalSeconds:F0} s.");
        }

        AtomicFile.WriteText(options.FirstOrDefault(Path.Combine("docs", "papers.md")), file => file.Write(page));
        Console.Write(page);
        return Task.CompletedTask;
    }
}
