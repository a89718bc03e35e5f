using System.Text.RegularExpressions;
using Gsc.Client;
using Gsc.Formats.Results;
using Gsc.Report;
using Gsc.Scheduling.Planning.Wording;
using Gsc.Text.Files;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;
using static Microsoft.Playwright.Assertions;

namespace Gsc.Gateway.Tests.Web;

/// <summary>The report's summary, map, sky plot, totals and load, and a sweep's ranking.</summary>
[Collection(nameof(Chromium))]
public sealed class NetworkViewTests(Chromium chromium, TestServer server) : IClassFixture<TestServer>, IDisposable
{
    private readonly ScratchFolder _folder = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(550)]
    [InlineData(23_222)]
    public async Task The_map_and_the_sky_follow_the_timeline_and_agree_with_the_predictor(double altitudeKm)
    {
        var (report, result) = await PlanAsync(altitudeKm);
        await using var tab = await OpenAsync(report);
        var (track, sky) = (tab.Page.Locator(".map .track").Nth(1), tab.Page.Locator(".sky .track"));
        await Expect(tab.Page.Locator(".map .site.unused")).ToHaveAttributeAsync("aria-label", "shut");
        var firstTrack = await track.GetAttributeAsync("points");

        await tab.Rows("Bookings").Nth(1).ClickAsync();

        var booking = result.Plans[0].Bookings[1];
        await Expect(tab.Page.Locator(".sky")).ToContainTextAsync($"{booking.Satellite} from redu");
        var looks = (await sky.GetAttributeAsync("points")).Split(' ').Select(LookOf).ToList();
        Assert.NotEqual(firstTrack, await track.GetAttributeAsync("points"));
        Assert.Equal(booking.StartAzimuthDeg, looks[0].AzimuthDeg, tolerance: 0.2);
        Assert.Equal(booking.EndAzimuthDeg, looks[^1].AzimuthDeg, tolerance: 0.2);
        Assert.Equal(booking.PeakElevationDeg, looks.Max(look => look.ElevationDeg), tolerance: 0.5);
        await Expect(tab.Page.Locator(".sky .mask")).ToHaveAttributeAsync("d", new Regex("zM0,-70 "));

        await tab.Page.Locator("canvas").PressAsync("n");
        await Expect(tab.Page.Locator(".tooltip")).ToContainTextAsync(result.Plans[0].Bookings[2].Id);
        await Expect(tab.Page.Locator(".sky")).ToContainTextAsync(result.Plans[0].Bookings[2].Satellite);
        Assert.Empty(tab.Faults);

        static (double AzimuthDeg, double ElevationDeg) LookOf(string point)
        {
            var (x, y) = (double.Parse(point.Split(',')[0]), double.Parse(point.Split(',')[1]));
            return ((double.RadiansToDegrees(Math.Atan2(x, -y)) + 360) % 360, 90 - double.Hypot(x, y));
        }
    }

    [Fact]
    public async Task Totals_go_by_site_provider_and_satellite_and_the_download_is_the_programs_table()
    {
        var result = Priced(bookings: 2);
        await using var tab = await OpenAsync(result);

        await Expect(tab.Rows("Totals")).ToHaveTextAsync(["redu22m1001d 23h0.07%", "troll00s02d0%"]);
        await tab.Page.GetByLabel("Totals by").GetByText("Provider").ClickAsync();
        await Expect(tab.Rows("Totals").First).ToHaveTextAsync("esa22m3001d 23h0.07%");
        await Expect(tab.Button("Cost (EUR)").First).ToBeVisibleAsync();
        await tab.Page.GetByLabel("Totals by").GetByText("Satellite").ClickAsync();
        await Expect(tab.Rows("Totals")).ToHaveCountAsync(2);
        Assert.Equal(await File.ReadAllTextAsync(_folder.PathOf("bookings.csv"), Token), await tab.DownloadAsync("Download CSV"));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task One_plan_is_told_in_words_with_no_front_and_rounded_as_the_program_rounds()
    {
        double[] values = [36.955, 1.0005, 999.96, 14_243.5, 0.000123456];
        var result = Priced(bookings: 2);
        result.Alternatives.Add(result.Plans[0]);
        foreach (var (position, value) in values.Index())
        {
            result.ScoreDefinitions.Add(new ScoreDefinition { Name = $"s{position}" });
            result.Plans[0].Scores[$"s{position}"] = value;
        }

        await using var tab = await OpenAsync(result);

        await Expect(tab.Page.GetByLabel("Summary")).ToContainTextAsync("It costs 300 EUR. It takes");
        await Expect(tab.Page.Locator(".tile strong")).ToHaveTextAsync(["300 EUR", .. values.Select(Figure.Of)]);
        await Expect(tab.Heading("Pareto front")).ToHaveCountAsync(0);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_replan_shows_every_kind_of_change_and_what_to_tell_the_providers()
    {
        var result = Priced(bookings: 2);
        var (held, asked) = (result.Plans[0].Bookings[0], result.Plans[0].Bookings[1]);
        result.Plans[0].Changes = new Changes
        {
            Shortened = { new Move { From = Booking("S0", 0, 9), To = held } },
            Dropped = { Booking("S2", 10, 11) },
            Failed = { Booking("S3", 20, 21) },
            Refused = { Booking("S4", 30, 31) },
            Added = { asked },
            Actions = { new ProviderActions { Provider = "esa", Cancel = { Booking("S2", 10, 11) }, Ask = { asked } } },
        };

        await using var tab = await OpenAsync(result);

        await Expect(tab.Page.GetByLabel("Summary")).ToContainTextAsync("with 1 to cancel and 1 to ask for");
        await Expect(tab.Rows("What to tell the providers")).ToHaveTextAsync([new Regex("^esacancelS2"), new("^esaaskS1.*b1$")]);
        await Expect(tab.Rows("Changes from the plan in force")).ToHaveTextAsync(
            [new Regex("^shortenedS0.*, 9m$"), new("^droppedS2"), new("^failedS3"), new("^refusedS4"), new("^addedS1")]);
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task An_islands_best_never_gets_worse_when_it_turns_to_another_objective()
    {
        double[] costs = [500, 300, 900, 300];
        var result = Priced(bookings: 2);
        result.Run = new Run();
        result.Run.Convergence.Add(
            costs.Select((cost, i) => new ConvergencePoint { Evaluations = i, Best = { ["cost"] = cost } }));

        await using var tab = await OpenAsync(result);

        var line = await tab.Page.GetByLabel("Convergence by island").Locator(".line").GetAttributeAsync("points");
        Assert.Equal([1, 3], line.Split(' ').CountBy(point => point.Split(',')[1]).Select(height => height.Value));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_plan_with_many_labels_shows_the_first_and_counts_the_rest()
    {
        var result = Priced(bookings: 2);
        result.Plans[0].Labels.Clear();
        result.Plans[0].Labels.Add(["a", "b", "c", "d", "e", "f"]);
        result.Plans.Add(new Plan { Scores = { ["cost"] = 200 } });
        await using var tab = await OpenAsync(result);

        await Expect(tab.Rows("Plans").First.Locator(".badge")).ToHaveTextAsync(["a", "b", "+4"]);
        await Expect(tab.Page.GetByText("+3", new() { Exact = true })).ToHaveAttributeAsync("title", "d, e, f");
    }

    [Fact]
    public async Task A_huge_plan_opens_on_its_load_and_a_bar_leads_to_the_timeline()
    {
        await using var tab = await OpenAsync(Priced(bookings: 4000));

        await Expect(tab.Rows("Totals").First).ToContainTextAsync("4,000");
        await Expect(tab.Page.Locator("canvas")).ToHaveCountAsync(0);
        await tab.Page.Locator(".column").Nth(10).HoverAsync();
        await Expect(tab.Page.Locator(".tooltip")).ToContainTextAsync("antennas linked2, or 100%");
        await tab.Page.Locator(".column").Nth(10).ClickAsync();

        await Expect(tab.Page.Locator("canvas")).ToBeVisibleAsync();
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task On_a_phone_the_warnings_and_the_plan_come_first_and_a_bound_covers_no_title()
    {
        var result = Priced(bookings: 2);
        result.Warnings.Add("The element sets are old.");
        result.ScoreDefinitions.Add(new ScoreDefinition { Name = "aScoreWithALongName", Objective = true });
        result.Plans[0].Scores["aScoreWithALongName"] = 1;
        result.Plans.Add(new Plan { Scores = { ["cost"] = 200, ["aScoreWithALongName"] = 2 } });
        result.Bounds.Add([new Bound { Score = "cost", Value = 190 }, new Bound { Score = "aScoreWithALongName", Value = 0.9 }]);
        await using var tab = await OpenAsync(result);

        await tab.Page.SetViewportSizeAsync(390, 800);
        await Expect(tab.Page.GetByText("bound", new() { Exact = true })).ToHaveCountAsync(2);

        await Expect(tab.Page.GetByText("The element sets are old.")).ToBeInViewportAsync();
        await Expect(tab.Page.GetByLabel("Summary")).ToBeInViewportAsync();
        var front = await tab.Heading("Pareto front").BoundingBoxAsync();
        Assert.True(front.Y > (await tab.Heading("Timeline").BoundingBoxAsync()).Y);
        Assert.Equal(390, await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.False(await tab.Page.EvaluateAsync<bool>("""
            () => {
              const texts = [...document.querySelectorAll('.chart text')];
              const boxes = test => texts.filter(test).map(text => text.getBoundingClientRect());
              return boxes(text => text.textContent === 'bound').some(a => boxes(text => text.matches('.title')).some(b =>
                a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom));
            }
            """));
        Assert.Empty(tab.Faults);
    }

    [Fact]
    public async Task A_sweep_ranks_its_variants_against_the_scenario_and_draws_them_as_bars()
    {
        var sweep = new Sweep { Scenario = Scenarios.Small(), Search = new() { Evaluations = 3000 }, RankBy = "cost" };
        sweep.Variants.Add(Dearer("dear", 2000));
        sweep.Variants.Add(Dearer("dearer", 3000));
        var sweeps = new GscSweepClient(server.Client().Connection);
        var run = await sweeps.CreateAsync(new() { Sweep = sweep }, Token);
        var ended = await sweeps.WatchAsync(run.Name, Token).LastAsync(Token);
        await using var tab = await OpenAsync((await sweeps.ExportAsync(run.Name, ExportFormat.Html, Token)).Data);

        Assert.Equal((SweepState.Finished, 2, 2), (ended.State, ended.TotalRows, ended.DoneRows));
        await Expect(tab.Rows("Ranking"))
            .ToHaveTextAsync([new Regex("^1dear.*(higher|more).*not dominated"), new Regex("^2dearer")]);
        await Expect(tab.Page.Locator(".chart .line")).ToHaveCountAsync(0);
        await tab.Page.Locator(".column[aria-label=dearer] rect").ClickAsync();
        await Expect(tab.Heading("Row 2")).ToBeVisibleAsync();
        Assert.Empty(tab.Faults);

        static Variant Dearer(string name, double hourly) => new()
        {
            Name = name,
            Set = { ["sites[*].antennas[*].tariff.hourly"] = Google.Protobuf.WellKnownTypes.Value.ForNumber(hourly) },
        };
    }

    public void Dispose() => _folder.Dispose();

    // A minute's booking begins every half minute of two days.
    private static Result Priced(int bookings) => new()
    {
        Currency = "EUR",
        Horizon = Between(0, 2880),
        AntennaSites = { ["redu-1"] = "redu", ["troll-1"] = "troll" },
        SiteProviders = { ["redu"] = "esa" },
        ScoreDefinitions = { new ScoreDefinition { Name = "cost", Unit = "EUR", Objective = true } },
        Plans =
        {
            new Plan
            {
                Scores = { ["cost"] = 300 },
                Bookings =
                {
                    Enumerable.Range(0, bookings).Select(i => new Booking(Booking($"S{i % 2}", i / 2.0, 1 + (i / 2.0)))
                    {
                        Id = $"b{i}", Demand = "routine", Cost = 100 / 3.0, PeakElevationDeg = 41.25,
                        Status = BookingStatus.Confirmed,
                    }),
                },
                Costs = new Costs
                {
                    Sites = { new CostLine { Name = "redu", Total = 100 } },
                    Providers = { new CostLine { Name = "esa", Total = 300 } },
                },
            },
        },
    };

    private async Task<(Google.Protobuf.ByteString Report, Result Result)> PlanAsync(double altitudeKm)
    {
        var walker = new Walker { Satellites = 4, Planes = 2, InclinationDeg = 70, AltitudeKm = altitudeKm };
        var redu = new Site { Name = "redu", LatitudeDeg = 50, LongitudeDeg = 5, Antennas = { new Antenna { Name = "redu-1" } } };
        redu.Mask.Add([new MaskPoint { ElevationDeg = 20 }, new MaskPoint { AzimuthDeg = 180, ElevationDeg = 2 }]);
        var shut = new Antenna { Name = "shut-1", Unavailable = { Between(0, 2880) } };
        var campaign = await server.Client().CreateAsync(
            new Scenario
            {
                Horizon = Between(0, 2880),
                Constellations = { new Constellation { Name = "ring", Walker = walker } },
                Sites = { redu, new Site { Name = "shut", LatitudeDeg = -30, LongitudeDeg = 150, Antennas = { shut } } },
                ContactPlan = new ContactPlan { Rules = { new ContactRule { MinPeakElevationDeg = 25 } } },
                Search = new SearchSettings { Evaluations = 2000 },
            },
            Token);
        await server.Client().WatchAsync(campaign.Name, cancellation: Token).LastAsync(Token);
        return (
            (await server.Client().ExportAsync(campaign.Name, ExportFormat.Html, plan: 1, Token)).Data,
            await server.Client().GetResultAsync(campaign.Name, Token));
    }

    private Task<Tab> OpenAsync(Google.Protobuf.ByteString report)
    {
        AtomicFile.Write(_folder.PathOf(PlanReport.FileName), report.WriteTo);
        return chromium.OpenAsync(new Uri(_folder.PathOf(PlanReport.FileName)).AbsoluteUri);
    }

    private Task<Tab> OpenAsync(Result result)
    {
        ResultFolder.Write(_folder.Root, result, null);
        return chromium.OpenAsync(new Uri(_folder.PathOf(PlanReport.FileName)).AbsoluteUri);
    }
}
