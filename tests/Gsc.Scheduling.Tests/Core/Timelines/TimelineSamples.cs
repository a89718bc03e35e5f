using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Timelines;

/// <summary>Crowded random scenarios of four hours, with every feature that requests and quotas have.</summary>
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
        scenario.LinkQuotas = new V1.LinkQuotas { MinDuration = Minutes(_random.Pick([0, 10, 20, 20])) };
        for (var i = 0; i < count; i++)
        {
            var period = Stretch(60, 200);
            scenario.LinkQuotas.Quotas.Add(new LinkQuota
            {
                Satellite = _random.Pick(Satellites),
                Start = period.Start,
                End = period.End,
                Duration = Minutes(_random.Next(5, 50)),
            });
        }

        return scenario;
    }

    /// <summary>Plans a scenario, then pins a booking, shifts the passes, adds an outage and asks for a replan.</summary>
    public Scenario Disturbed(Scenario scenario)
    {
        var first = scenario.Clone();
        first.Search = new SearchSettings { Algorithm = "greedy" };
        var bookings = LocalPlanner.Plan(new ScenarioValidator().Validate(first)).Plans[0].Bookings;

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
