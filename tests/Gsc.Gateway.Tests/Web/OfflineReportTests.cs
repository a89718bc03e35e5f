using Gsc.Client;
using Gsc.Formats.Results;
using Gsc.Gateway.Tests.Sweeps;
using Gsc.Report;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Planning;
using Gsc.Text.Files;
using Gsc.V1;
using Microsoft.Playwright;
using static Gsc.Scheduling.Tests.Sample;
using static Microsoft.Playwright.Assertions;

namespace Gsc.Gateway.Tests.Web;

[Collection(nameof(Chromium))]
public sealed class OfflineReportTests(Chromium chromium, TestServer server) : IClassFixture<TestServer>, IDisposable
{
    private const string Awkward = "</script><img src=x onerror=alert(1)>";

    private readonly ScratchFolder _folder = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_point_or_a_key_picks_a_plan_and_two_plans_are_compared()
    {
        await using var tab = await OpenAsync(TwoPlans(objectives: 2));

        await tab.Page.Locator(".point[aria-label='Plan 2']").ClickAsync();
        await Expect(tab.Rows("Left out")).ToContainTextAsync("No pass is long enough.");
        await tab.Page.Keyboard.PressAsync("ArrowRight");
        await Expect(tab.Heading("Plan 1")).ToBeVisibleAsync();
        await tab.Field("Compare with").SelectOptionAsync("Plan 2");

        await Expect(tab.Rows("Comparison").First).ToHaveTextAsync("s012−1better");
        await Expect(tab.Rows("Bookings that differ")).ToHaveCountAsync(2);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task Past_three_objectives_the_front_is_parallel_coordinates()
    {
        await using var tab = await OpenAsync(TwoPlans(objectives: 4));

        await Expect(tab.Page.Locator(".thread")).ToHaveCountAsync(2);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task Names_stay_text_on_the_page_and_in_a_download()
    {
        await using var tab = await OpenAsync(TwoPlans(objectives: 2));

        await Expect(tab.Heading(Awkward)).ToBeVisibleAsync();
        await Expect(tab.Rows("Bookings").First).ToContainTextAsync(Awkward);
        Assert.Equal(await File.ReadAllTextAsync(_folder.PathOf("bookings.csv"), Token), await tab.DownloadAsync("Download CSV"));
        Assert.Equal(0, await tab.Page.Locator("img").CountAsync());
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_replans_download_is_checked_against_the_same_history_as_its_result()
    {
        var refused = new Booking(Booking("B", 100, 110)) { Id = "b", Status = BookingStatus.Refused };
        var changes = new Changes { Past = { new Booking(Booking("A", 0, 10)) { Id = "a" } }, Refused = { refused } };
        var plan = new Plan { Bookings = { Booking("A", 30, 40) }, Changes = changes };
        var replan = new Result { Horizon = Between(20, 120), Now = plan.Bookings[0].End, Plans = { plan } };
        await using var tab = await OpenAsync(replan);

        var saved = ResultFile.Read(_folder.Write("saved.json", await tab.DownloadAsync("Download JSON")));

        var context = Baselines.ContextOf(saved, replan.Horizon);
        Assert.Equal((replan.Now, replan.Horizon), (context?.Now, saved.Horizon));
        Assert.Equal(
            [(changes.Past[0].Start, false), (refused.Start, true)], context!.Earlier.Select(old => (old.Start, old.IsVoid)));
    }

    [Fact]
    public async Task The_timeline_knows_set_up_and_the_sites_clock()
    {
        var scenario = Scenarios.Small();
        scenario.Sites[0].TimeZone = "Asia/Kolkata";
        var result = new Result { Plans = { new Plan { Bookings = { Booking("SAT-0", 80, 125, "SQM") } } } };
        await using var tab = await OpenAsync(result, Compile(scenario));

        await tab.Field("Time").SelectOptionAsync("redu (Asia/Kolkata)");
        await tab.Page.Locator("canvas").PressAsync("n");

        await Expect(tab.Page.Locator(".tooltip")).ToContainTextAsync("2024-10-01 06:50:00 – 07:35:00length45mset-up15m");
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task With_no_plan_the_page_says_why_and_still_shows_the_passes()
    {
        var why = new Infeasibility { Proven = true, Causes = { "Too few passes." }, Remedies = { "Lower the mask." } };
        await using var tab = await OpenAsync(new Result { Infeasibility = why }, Compile(Scenarios.Small()));

        await Expect(tab.Page.GetByRole(AriaRole.Alert))
            .ToContainTextAsync("Too few passes.What would helpLower the mask.");
        await Expect(tab.Page.Locator("canvas")).ToBeVisibleAsync();
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_sweeps_report_sorts_its_rows_and_holds_their_plans()
    {
        var sweeps = new GscSweepClient(server.Client().Connection);
        var run = await sweeps.CreateAsync(new() { Sweep = SweepServiceTests.Small() }, Token);
        await sweeps.WatchAsync(run.Name, Token).LastAsync(Token);
        AtomicFile.Write(
            _folder.PathOf(PlanReport.FileName), (await sweeps.ExportAsync(run.Name, ExportFormat.Html, Token)).Data.WriteTo);
        await using var tab = await OpenAsync();

        await tab.Button("Heat map").ClickAsync();
        await Expect(tab.Page.Locator(".heat td").Last).ToHaveTextAsync("no plan");
        await tab.Button("length").DblClickAsync();
        await Expect(tab.Rows("Rows").First).ToContainTextAsync("infeasible");
        await tab.Rows("Rows").Last.ClickAsync();

        await Expect(tab.Heading("Row 2")).ToBeVisibleAsync();
        await Expect(tab.Rows("Bookings")).ToHaveCountAsync(6);
        Assert.Empty(tab.Faults);
    }

    public void Dispose() => _folder.Dispose();

    private static Network Compile(Scenario scenario)
    {
        var valid = new ScenarioValidator().Validate(scenario);
        return valid.Compile(valid.GivenPasses);
    }

    private static Result TwoPlans(int objectives)
    {
        string[] names = [.. Enumerable.Range(0, objectives).Select(i => $"s{i}")];
        Booking[] bookings = [Booking(Awkward, 10, 50), Booking("=1+1, \"two\"\nlines", 60, 90), Booking("# 7", 95, 99)];
        var omission = new Omission { Satellite = "SAT", Reason = "No pass is long enough." };
        return new Result
        {
            Scenario = Awkward,
            Horizon = Between(0, 120),
            ScoreDefinitions = { names.Select(name => new ScoreDefinition { Name = name, Objective = true }) },
            Plans =
            {
                new Plan
                {
                    Bookings = { bookings },
                    Scores = { names.Index().ToDictionary(name => name.Item, name => 1.0 + (2 * name.Index)) },
                },
                new Plan
                {
                    Bookings = { bookings[0] },
                    Scores = { names.ToDictionary(name => name, _ => 2.0) },
                    Omissions = { omission },
                },
            },
        };
    }

    private Task<Tab> OpenAsync(Result result, Network? network = null)
    {
        ResultFolder.Write(_folder.Root, result, network);
        return OpenAsync();
    }

    private Task<Tab> OpenAsync() => chromium.OpenAsync(new Uri(_folder.PathOf(PlanReport.FileName)).AbsoluteUri);
}
