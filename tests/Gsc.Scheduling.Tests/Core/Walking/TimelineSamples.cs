using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Tests.Kinds.DataDownlink;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Walking;

/// <summary>Crowded random scenarios of four hours, with every feature that the shared timeline has.</summary>
internal sealed class TimelineSamples(int seed)
{
    private const int HorizonMinutes = 240;
    private static readonly string[] Satellites = ["alpha", "beta", "gamma"];
    private static readonly string[] Antennas = ["redu-1", "redu-2", "kiruna-1"];

    private readonly Rng _random = new(seed);

    public Scenario Requests(int count)
    {
        var scenario = Network(passesEach: 2);
        scenario.TaskRequests = new V1.TaskRequests { Requests = { Enumerable.Range(0, count).Select(Request) } };
        return scenario;
    }

    public Scenario Quotas(int count, int passesEach)
    {
        var scenario = Network(passesEach);
        scenario.LinkQuotas = LinkQuotas(count);
        return scenario;
    }

    /// <summary>So many demands of random kinds, on a network that has prices of every sort.</summary>
    public Scenario Mix(int demands, int size = 6, int passesEach = 3)
    {
        var scenario = Network(passesEach);
        foreach (var pass in scenario.Passes.Rows)
        {
            pass.Peak = new() { Seconds = (pass.Start.Seconds + pass.End.Seconds) / 2 };
            (pass.PeakElevationDeg, pass.StartAzimuthDeg) = (_random.Next(10, 90), _random.Next(360));
            (pass.PeakAzimuthDeg, pass.EndAzimuthDeg) = (_random.Next(360), _random.Next(360));
        }

        // A booking in two rows of one satellite and site has two passes, and no one right score.
        var rows = scenario.Passes.Rows.ToList();
        scenario.Passes.Rows.Clear();
        scenario.Passes.Rows.Add(rows.Where((row, i) => !rows.Take(i).Any(other =>
            (other.Satellite, other.Site) == (row.Satellite, row.Site) && other.Start.Seconds < row.End.Seconds + 60
            && row.Start.Seconds < other.End.Seconds + 60)));
        scenario.Demands.Add(Enumerable.Range(0, demands).Select(number => Demand($"d{number}", size)));
        AddPrices(scenario);
        return scenario;
    }

    /// <summary>A downlink, alone or among so many other demands.</summary>
    public Scenario Downlink(int others)
    {
        var scenario = Mix(others, passesEach: 4);
        scenario.Demands.Add(new NamedDemand { Name = "data", DataDownlink = DownlinkSamples.Random(_random, Satellites) });
        scenario.Sites[0].Antennas[1].RateMbps = 60;
        return scenario;
    }

    /// <summary>Plans a scenario, then pins a booking, shifts the passes, adds an outage and asks for a replan.</summary>
    public Scenario Disturbed(Scenario scenario)
    {
        var first = scenario.Clone();
        first.Search = scenario.Demands.Count > 0 ? new() { Evaluations = 1 } : new() { Algorithm = "greedy" };
        var result = LocalPlanner.Plan(new ScenarioValidator().Validate(first));
        var bookings = (result.Plans.FirstOrDefault() ?? result.Infeasibility.Nearest)?.Bookings ?? [];

        var next = scenario.Clone();
        next.Pins.Add(bookings.Where(_ => _random.Chance(0.15)));
        if (_random.Chance(0.8))
        {
            next.Baseline = new Baseline { Bookings = { bookings }, Now = At(_random.Pick([0, 45, 100])) };
            next.Sites[0].Antennas[0].Unavailable.Add(Stretch(10, 40));
            foreach (var pass in next.Passes.Rows.Where(_ => _random.Chance(0.3)))
            {
                var seconds = _random.Next(-8, 9);
                (pass.Start.Seconds, pass.End.Seconds) = (pass.Start.Seconds + seconds, pass.End.Seconds + seconds);
            }
        }

        return next;
    }

    private V1.LinkQuotas LinkQuotas(int count)
    {
        var quotas = new V1.LinkQuotas { MinDuration = Minutes(_random.Pick([0, 10, 20, 20])) };
        for (var i = 0; i < count; i++)
        {
            var period = Stretch(60, 200);
            quotas.Quotas.Add(new LinkQuota
            {
                Satellite = _random.Pick(Satellites),
                Start = period.Start,
                End = period.End,
                Duration = Minutes(_random.Next(5, 50)),
            });
        }

        return quotas;
    }

    private NamedDemand Demand(string name, int size) => _random.Next(5) switch
    {
        0 => new() { Name = name, TaskRequests = new() { Requests = { Enumerable.Range(0, size).Select(Request) } } },
        1 => new() { Name = name, LinkQuotas = LinkQuotas(size / 2) },
        2 => new()
        {
            Name = name,
            Satellites = { "alpha", "gamma" },
            PassSharing = new()
            {
                MinDuration = Minutes(8),
                Rules = { new SharingRule { Satellites = { "alpha" }, Priority = 2, Antenna = "redu-2" } },
            },
        },
        3 => new()
        {
            Name = name,
            ContactPlan = new()
            {
                Rules =
                {
                    new ContactRule
                    {
                        MinGap = Minutes(_random.Next(20)),
                        MaxPerDay = _random.Next(1, 4),
                        MinDuration = Minutes(22),
                    },
                    new ContactRule
                    {
                        Satellites = { "beta" },
                        MaxGap = Minutes(_random.Next(60, 200)),
                        MinPeakElevationDeg = 20,
                    },
                },
            },
        },
        _ => new()
        {
            Name = name,
            Satellites = { "beta", "gamma" },
            TestCampaign = new()
            {
                Tests =
                {
                    new OrbitTest { Name = "first", Placement = Placement.Anywhere, Duration = Minutes(6), Deadline = At(90) },
                    new OrbitTest
                    {
                        Name = "second",
                        Placement = _random.Chance(0.5) ? Placement.Peak : Placement.Anywhere,
                        Duration = Minutes(8),
                        Optional = true,
                        After = { _random.Chance(0.5) ? ["first"] : [] },
                    },
                },
            },
        },
    };

    private void AddPrices(Scenario scenario)
    {
        scenario.Providers.Add(new Provider { Name = "north", Fee = _random.Next(50), MinimumSpend = _random.Pick([0, 150]) });
        (scenario.Sites[1].Provider, scenario.Sites[1].Fee, scenario.Sites[0].Fee) =
            ("north", _random.Next(40), _random.Pick([0, 30]));
        scenario.Sites[0].WorkingHours = new WorkingHours { Start = "01:30", End = "09:00" };
        foreach (var antenna in scenario.Sites.SelectMany(site => site.Antennas))
        {
            antenna.Slew = _random.Chance(0.3) ? new Slew { AzimuthDegPerSecond = 0.5, ElevationDegPerSecond = 0.3 } : null;
            antenna.Setup = antenna.Slew is null ? antenna.Setup : null;
            antenna.FailureRate = new FailureRate { PerHour = 0.01, PerStartUp = 0.02 };
            antenna.Available.Add(_random.Chance(0.25) ? [Between(-20, 100), Between(100, 170), Between(150, 260)] : []);
            antenna.Tariff = _random.Chance(0.5)
                ? new Tariff { PerBooking = _random.Next(10), PerMinute = _random.Next(30) / 10.0 }
                : new Tariff { Hourly = 45.6, Daily = _random.Pick([100, 900]), HourlySurcharge = _random.Pick([0, 12]) };
        }
    }

    private Scenario Network(int passesEach)
    {
        var scenario = Scenario([.. from site in new[] { "redu", "kiruna" }
                                    from satellite in Satellites
                                    from _ in Enumerable.Range(0, passesEach)
                                    let time = Stretch(20, 70)
                                    select new Pass { Satellite = satellite, Site = site, Start = time.Start, End = time.End }]);
        scenario.Horizon = Between(0, HorizonMinutes);
        scenario.Sites[0].Antennas.Add(new Antenna { Name = "redu-2", Capabilities = { "X-band" } });
        foreach (var antenna in scenario.Sites.SelectMany(site => site.Antennas))
        {
            antenna.Slew = _random.Chance(0.1) ? new Slew { AzimuthDegPerSecond = 1, ElevationDegPerSecond = 1 } : null;
            antenna.Setup = antenna.Slew is null ? Minutes(_random.Pick([0, 5, 10])) : null;
            antenna.Teardown = Minutes(_random.Pick([0, 0, 3]));
            antenna.Unavailable.Add(_random.Chance(0.4) ? [Stretch(5, 30)] : []);
        }

        var blackout = Stretch(5, 30);
        scenario.Blackouts.Add(new Blackout { Satellites = { "beta" }, Start = blackout.Start, End = blackout.End });
        return scenario;
    }

    private TaskRequest Request(int number)
    {
        var (minutes, usesPasses) = (_random.Next(10, 70), _random.Chance(0.3));
        return new TaskRequest
        {
            Id = $"r{number}",
            Satellite = usesPasses || _random.Chance(0.7) ? _random.Pick(Satellites) : "",
            Profit = _random.Next(1, 20) / 2.0,
            Duration = Minutes(minutes),
            MinDuration = _random.Chance(0.5) ? Minutes(_random.Next(5, minutes)) : null,
            MinPiece = _random.Chance(0.35) ? Minutes(_random.Next(12, 25)) : null,
            Setup = _random.Chance(0.3) ? Minutes(_random.Next(15)) : null,
            Teardown = _random.Chance(0.3) ? Minutes(_random.Next(5)) : null,
            Needs = { _random.Chance(0.1) ? ["X-band"] : [] },
            Earliest = _random.Chance(0.2) ? At(_random.Next(60)) : null,
            Latest = _random.Chance(0.2) ? At(_random.Next(150, 300)) : null,
            Windows = { Enumerable.Range(0, usesPasses ? 0 : _random.Next(1, 4)).Select(_ => Window(minutes)) },
        };
    }

    private RequestWindow Window(int minutes)
    {
        var time = _random.Chance(0.25) ? Stretch(minutes, minutes + 1) : Stretch(20, 110);
        string[] antennas = [_random.Pick(Antennas), .. _random.Chance(0.3) ? [_random.Pick(Antennas)] : Array.Empty<string>()];
        return new RequestWindow { Antennas = { antennas.Distinct() }, Start = time.Start, End = time.End };
    }

    private Interval Stretch(int shortestMinutes, int longestMinutes)
    {
        var minutes = _random.Next(shortestMinutes, longestMinutes);
        var start = _random.Next(-10, HorizonMinutes - minutes + 10);
        return Between(start, start + minutes);
    }
}
