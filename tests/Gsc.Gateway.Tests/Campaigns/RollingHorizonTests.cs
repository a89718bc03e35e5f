using Grpc.Core;
using Gsc.Client;
using Gsc.V1;
using static Gsc.Gateway.Tests.Calls;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Gateway.Tests.Campaigns;

/// <summary>Mission control's daily loop: it plans two days, flies one, and sends only what has changed.</summary>
public sealed class RollingHorizonTests(TestServer server) : IClassFixture<TestServer>
{
    private const int Days = 14;
    private const int Day = 24 * 60;

    private readonly GscClient _client = server.Client();

    [Theory]
    [InlineData(1, true)]
    [InlineData(2, false)]
    public async Task The_bookings_flown_in_a_fortnight_break_no_rule_together(int seed, bool isMixed)
    {
        var (fortnight, random) = (new Fortnight(seed, isMixed), new Random(seed));
        var name = (await _client.CreateAsync(fortnight.FirstDay(), Token)).Name;
        var (plan, flown, refused) = (await PlanOfAsync(name), new Dictionary<string, Booking>(), new List<Booking>());
        var (failures, cancellations, outages) = (0, 0, new List<Outage>());
        for (var day = 1; day <= Days; day++)
        {
            var request = NewsOf(day, plan, random);
            (request.Name, request.Elements["fleet"]) = (name, fortnight.ElementsKnownOn(day));
            name = (await _client.ReplanAsync(request, Token)).Name;
            plan = await PlanOfAsync(name);

            foreach (var booking in plan.Changes.Past)
            {
                flown[booking.Id] = booking;
            }

            Assert.DoesNotContain(plan.Changes.Failed.Concat(plan.Changes.Refused), booking => flown.ContainsKey(booking.Id));
            refused.AddRange(plan.Changes.Refused);
            outages.AddRange(request.Outages);
            failures += plan.Changes.Failed.Count;
            cancellations += plan.Changes.Actions.SelectMany(actions => actions.Cancel)
                .Count(booking => booking.Status == BookingStatus.Confirmed);
        }

        var whole = fortnight.Whole(outages.Concat(refused.Select(
            booking => new Outage { Antenna = booking.Antenna, Start = booking.Start, End = booking.End })));
        var verdict = await _client.CheckAsync(new CheckPlanRequest { Scenario = whole, Bookings = { flown.Values } }, Token);

        Assert.Empty(verdict.BrokenRules);
        Assert.Equal(isMixed ? 6 : 1, flown.Values.DistinctBy(booking => booking.Demand).Count());
        Assert.All([flown.Count / 10, refused.Count, failures, cancellations], count => Assert.InRange(count, 10, int.MaxValue));
        Assert.Equal(Days + 1, (await _client.GetResultAsync(name, Token)).Revision);
    }

    [Theory]
    [InlineData(BookingStatus.Confirmed, 50)]
    [InlineData(BookingStatus.Failed, 80)]
    public async Task A_downlink_starts_from_what_the_old_plan_left_on_board(BookingStatus first, double gigabytes)
    {
        var name = (await _client.CreateAsync(Scenarios.Downlink(), Token)).Name;
        var flown = (await PlanOfAsync(name)).Bookings[0];
        var news = new ReplanCampaignRequest { Name = name, Horizon = Between(40, 140), Statuses = { [flown.Id] = first } };

        var plan = await PlanOfAsync((await _client.ReplanAsync(news, Token)).Name);

        Assert.Equal((30, gigabytes), (flown.Gigabytes, plan.Downlinks[0].Recorders[0].FillGigabytes[0]));
        Assert.Equal(12, plan.Bookings.Single().Gigabytes);
    }

    [Fact]
    public async Task An_ideal_pattern_flies_on_when_the_horizon_moves()
    {
        var scenario = new Fortnight(seed: 1, isMixed: false).FirstDay();
        scenario.Constellations[0].Walker = new Walker { Satellites = 2, Planes = 1, InclinationDeg = 97, AltitudeKm = 600 };
        var first = (await _client.CreateAsync(scenario, Token)).Name;
        var secondDay = (await PlanOfAsync(first)).Bookings.Count(one => one.Start >= At(Day) && one.End < At(2 * Day));

        var next = await _client.ReplanAsync(new ReplanCampaignRequest { Name = first, Horizon = Between(Day, 3 * Day) }, Token);

        Assert.InRange((await PlanOfAsync(next.Name)).Changes.Kept, Math.Max(1, secondDay), secondDay + 2);
    }

    [Fact]
    public async Task What_names_nothing_in_the_plan_or_the_scenario_is_refused()
    {
        var name = (await _client.CreateAsync(Scenarios.Small(), Token)).Name;
        await _client.WaitAsync(name, Token);
        var outage = new Outage { Antenna = "redu-11", Start = At(0), End = At(1) };
        (ReplanCampaignRequest Request, string Words)[] cases =
        [
            (new() { Name = name, Statuses = { ["nobody"] = BookingStatus.Refused } }, "no booking with the id 'nobody'"),
            (new() { Name = name, Elements = { ["fleet"] = new TextFile() } }, "no constellation 'fleet'"),
            (new() { Name = name, Outages = { outage } }, "Did you mean 'redu-1'?"),
        ];

        foreach (var (request, words) in cases)
        {
            var refusal = await RefusalAsync(StatusCode.InvalidArgument, _client.ReplanAsync(request, Token));
            Assert.Contains(words, refusal.Status.Detail);
        }
    }

    /// <summary>Some of yesterday's bookings failed, one was cut, and the providers have answered for most of the rest.</summary>
    private static ReplanCampaignRequest NewsOf(int day, Plan plan, Random random)
    {
        var request = new ReplanCampaignRequest { Now = At(day * Day), Horizon = Between(day * Day, (day + 2) * Day) };
        foreach (var booking in plan.Bookings)
        {
            request.Statuses[booking.Id] = (booking.Start < request.Now, random.NextDouble()) switch
            {
                (true, < 0.1) => BookingStatus.Failed,
                (false, < 0.15) => BookingStatus.Refused,
                (false, > 0.8) => BookingStatus.Proposed,
                _ => BookingStatus.Confirmed,
            };
        }

        var begun = plan.Bookings.Where(booking => booking.Start < request.Now).ToList();
        var (cut, repair) = (begun[random.Next(begun.Count)], (day * Day) + random.Next(60, Day));
        request.Outages.Add(new Outage { Antenna = cut.Antenna, Start = cut.End - Minutes(0.2), End = cut.End });
        request.Outages.Add(new Outage { Antenna = "south-1", Start = At(repair), End = At(repair + 120) });
        return request;
    }

    private async Task<Plan> PlanOfAsync(string name)
    {
        await _client.WaitAsync(name, Token);
        var result = await _client.GetResultAsync(name, Token);
        Assert.True(result.Plans.Count > 0, $"{result.Infeasibility?.Causes}");
        return result.Plans[0];
    }

    /// <summary>Six polar satellites over two providers' sites, with an element set for each midnight.</summary>
    private sealed class Fortnight(int seed, bool isMixed)
    {
        // What the Earth's flattening takes from a polar orbit of 15 turns a day.
        private const double LagDegPerDay = 3.7;

        private static readonly string[] Satellites = ["A", "B", "C", "D", "E", "F"];

        /// <summary>Each set is up to half a degree, or eight seconds, off. Tomorrow's is published a day ahead.</summary>
        public TextFile ElementsKnownOn(int day)
        {
            var random = new Random(seed);
            var sets =
                from epoch in Enumerable.Range(0, day + 2)
                from satellite in Satellites.Index()
                let anomalyDeg = 100 + (20 * satellite.Index) - (LagDegPerDay * epoch) + random.NextDouble() - 0.5
                select FormattableString.Invariant(
                    $"{satellite.Item},{satellite.Index + 1},{Start.AddDays(epoch):s},15,0,{anomalyDeg:F4},0,90,0,0");
            const string Header = "OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,BSTAR,MEAN_ANOMALY,ECCENTRICITY,INCLINATION,"
                + "RA_OF_ASC_NODE,ARG_OF_PERICENTER";
            return new TextFile { Name = "fleet.csv", Text = string.Join('\n', sets.Prepend(Header)) };
        }

        public Scenario Whole(IEnumerable<Outage> outages)
        {
            var scenario = FirstDay();
            (scenario.Horizon, scenario.Constellations[0].Elements) = (Between(0, (Days * Day) + 60), ElementsKnownOn(Days));
            foreach (var outage in outages)
            {
                scenario.Sites.Select(site => site.Antennas[0]).Single(antenna => antenna.Name == outage.Antenna)
                    .Unavailable.Add(new Interval { Start = outage.Start, End = outage.End });
            }

            return scenario;
        }

        public Scenario FirstDay()
        {
            var contacts = new ContactPlan { Rules = { new ContactRule { MinGap = Minutes(200), MaxGap = Minutes(600) } } };
            return new Scenario
            {
                Horizon = Between(0, 2 * Day),
                Constellations = { new Constellation { Name = "fleet", Elements = ElementsKnownOn(0) } },
                Providers = { new Provider { Name = "north" }, new Provider { Name = "south" } },
                Sites = { SiteAt("north", 78), SiteAt("south", -72) },
                ContactPlan = isMixed ? null : contacts,
                Demands = { isMixed ? Demands(contacts) : [] },
                Search = new SearchSettings { Evaluations = 1000, Islands = 1, MaxPlans = 1 },
            };
        }

        private static Site SiteAt(string name, double latitudeDeg) => new()
        {
            Name = name,
            Provider = name,
            LatitudeDeg = latitudeDeg,
            LongitudeDeg = 15,
            MinElevationDeg = 5,
            Antennas = { new Antenna { Name = $"{name}-1", Setup = Minutes(2) } },
        };

        private static NamedDemand[] Demands(ContactPlan contacts)
        {
            var days = Enumerable.Range(0, Days).Select(day => (From: At((day * Day) + 600), To: At((day * Day) + 2000)));
            var requests = days.Select((period, number) => new V1.TaskRequest
            {
                Id = $"dump-{number}",
                Satellite = "C",
                Duration = Minutes(5),
                MinDuration = Minutes(3),
                Earliest = period.From,
                Latest = period.To,
            });
            var quotas = days.Select(
                period => new LinkQuota { Satellite = "D", Start = period.From, End = period.To, Duration = Minutes(20) });
            var test = new OrbitTest { Name = "ranging", Placement = Placement.Peak, Duration = Minutes(3) };
            var recorder = new DownlinkRule { RateMbps = 100, GenerationMbps = 2, MaxGap = Minutes(600) };
            return
            [
                new() { Name = "routine", Satellites = { "A", "B" }, ContactPlan = contacts },
                new() { Name = "commissioning", Satellites = { "A", "C" }, TestCampaign = new() { Tests = { test } } },
                new() { Name = "customers", TaskRequests = new() { Requests = { requests } } },
                new() { Name = "quotas", Satellites = { "D" }, LinkQuotas = new() { Quotas = { quotas } } },
                new() { Name = "shared", Satellites = { "E" }, PassSharing = new() { MinDuration = Minutes(2) } },
                new() { Name = "imaging", Satellites = { "F" }, DataDownlink = new() { Rules = { recorder } } },
            ];
        }
    }
}
