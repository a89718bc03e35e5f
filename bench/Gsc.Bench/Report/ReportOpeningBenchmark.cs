using System.Diagnostics;
using Gsc.Bench.Cluster;
using Microsoft.Playwright;

namespace Gsc.Bench.Report;

internal sealed class ReportOpeningBenchmark : IBenchmark
{
    private const int Openings = 5;

    // Ends on the frame after the first that holds the plan, when that one has been painted.
    private const string AwaitPaint = """
        new Promise(painted => {
          const look = () => requestAnimationFrame(document.querySelector('main') ? painted : look);
          requestAnimationFrame(look);
        })
        """;

    public string Name => "report-opening";

    public string Summary => "The time until a report shows its plan. REPORT CHROMIUM, the paths of a page and of the browser";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var (report, program) = options is [var page, var chromium]
            ? (new FileInfo(page), chromium)
            : throw new ArgumentException("Name a report.html, and then Chromium's program.");
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = program, Args = ["--disable-gpu", "--disable-background-networking"] });

        var seconds = new List<double>();
        while (seconds.Count < Openings)
        {
            var tab = await browser.NewPageAsync();
            var clock = Stopwatch.StartNew();
            await tab.GotoAsync(new Uri(report.FullName).AbsoluteUri, new() { WaitUntil = WaitUntilState.Commit });
            await tab.EvaluateAsync(AwaitPaint);
            seconds.Add(clock.Elapsed.TotalSeconds);
            await tab.CloseAsync();
        }

        Console.WriteLine($"{report.Length / 1e6:0.0} MB, in {seconds.Min():0.00} to {seconds.Max():0.00} s.\n");
        card.AtMost("median seconds to open it", seconds.Percentile(50), 3);
    }
}
