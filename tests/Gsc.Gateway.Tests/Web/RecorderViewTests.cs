using System.Text.RegularExpressions;
using Gsc.Formats.Results;
using Gsc.Report;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;
using static Microsoft.Playwright.Assertions;

namespace Gsc.Gateway.Tests.Web;

/// <summary>The report's views of a downlink.</summary>
[Collection(nameof(Chromium))]
public sealed class RecorderViewTests(Chromium chromium) : IDisposable
{
    private const string Span = "mark => [mark.getBBox().x, mark.getBBox().x + mark.getBBox().width]";

    private readonly ScratchFolder _folder = new();

    [Fact]
    public async Task A_recorders_fill_lies_under_its_bookings_with_its_losses_marked()
    {
        // Each fills in 50 minutes. The first is seen in time, and the second only after 80.
        var scenario = Scenario(Pass("early", 20, 30), Pass("early", 60, 70), Pass("<b>late</b>", 80, 90, "troll"));
        (scenario.Horizon, scenario.Search.Evaluations) = (Between(0, 100), 2000);
        scenario.DataDownlink =
            new() { Rules = { new DownlinkRule { RateMbps = 800, GenerationMbps = 80, StorageGigabytes = 30 } } };
        var result = LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);
        ResultFolder.Write(_folder.Root, result, null);
        await using var tab = await chromium.OpenAsync(new Uri(_folder.PathOf(PlanReport.FileName)).AbsoluteUri);
        var panel = tab.Page.Locator("section[aria-label=Recorders]");

        await Expect(tab.Rows("Recorders")).ToHaveTextAsync([new Regex("^<b>late</b>3618"), new Regex("^early420")]);
        var axis = await panel.Locator(".band").EvaluateAsync<double[]>(Span);
        var loss = await panel.Locator(".loss").EvaluateAsync<double[]>(Span);
        Assert.Equal([50, 80], loss.Select(x => Math.Round(100 * (x - axis[0]) / (axis[1] - axis[0]))));
        await panel.Locator(".booked").HoverAsync();
        await Expect(tab.Page.Locator(".tooltip")).ToContainTextAsync("troll-1carries36 GB");

        await tab.Rows("Recorders").Nth(1).ClickAsync();

        await Expect(panel.Locator(".booked")).ToHaveCountAsync(2);
        await Expect(panel.Locator(".loss")).ToHaveCountAsync(0);
        await Expect(tab.Page.Locator("section[aria-label=Latency] .dot")).ToHaveCountAsync(21);
        await Expect(tab.Rows("Site worths")).ToHaveTextAsync([new Regex("^redu2.*−42"), new Regex("^troll1.*−36")]);
        Assert.Equal(
            await File.ReadAllTextAsync(_folder.PathOf("bookings.csv"), TestContext.Current.CancellationToken),
            await tab.DownloadAsync("Download CSV"));
        Assert.Empty(tab.Faults);
    }

    public void Dispose() => _folder.Dispose();
}
