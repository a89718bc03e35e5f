using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests;

/// <summary>Random scenarios of two sites, for contact plans and pass sharing. Every time in them is a whole minute.</summary>
internal static class NetworkSamples
{
    private const int Midnight = 24 * 60;

    public static Result Plan(Scenario scenario, params ISolver[] solvers) =>
        LocalPlanner.Plan(new ScenarioValidator(solvers).Validate(scenario));

    public static Network Compile(Scenario scenario)
    {
        var valid = new ScenarioValidator().Validate(scenario);
        return valid.Compile(valid.GivenPasses!);
    }

    public static Scenario With(this Scenario scenario, string algorithm, params string[] objectives) =>
        new(scenario) { Search = new() { Algorithm = algorithm, Evaluations = 20_000, Objectives = { objectives } } };

    /// <summary>A day of one polar satellite over the pole, where only the antenna "able" has what it needs.</summary>
    public static Scenario OneOrbiter() => new()
    {
        Horizon = Between(0, Midnight),
        Constellations =
        {
            new Constellation
            {
                Name = "polar",
                Needs = { "X" },
                Walker = new Walker { Satellites = 1, Planes = 1, InclinationDeg = 90, AltitudeKm = 550 },
            },
        },
        Sites =
        {
            new Site
            {
                Name = "pole",
                LatitudeDeg = 89,
                LongitudeDeg = 0,
                Antennas = { new Antenna { Name = "unable" }, new Antenna { Name = "able", Capabilities = { "X" } } },
            },
        },
        Search = new SearchSettings { Evaluations = 2000 },
    };

    /// <summary>The passes lie around the first midnight, so that both days have some.</summary>
    public static Scenario Contacts(Rng random, int passes)
    {
        var scenario = Network(random, passes, spanMinutes: 6 * passes, longestMinutes: 12, canSlew: true);
        scenario.ContactPlan = new ContactPlan
        {
            Rules =
            {
                new ContactRule { MinPeakElevationDeg = 15, MinGap = Minutes(random.Next(8)), MaxPerDay = random.Next(2, 5) },
                new ContactRule { Satellites = { "A" }, MinPerDay = random.Next(3) },
                new ContactRule { Satellites = { "A" }, MaxGap = Minutes(Midnight + random.Next(-20, 20)) },
                new ContactRule { MinPerDay = random.Next(2) },
            },
        };
        if (random.Chance(0.5))
        {
            scenario.ContactPlan.Rules.Add(new ContactRule { MaxGap = Minutes(random.Next(8, 30)) });
        }

        return scenario;
    }

    public static Scenario Sharing(Rng random, int passes, int longestMinutes, bool canSlew)
    {
        var scenario = Network(random, passes, spanMinutes: passes * longestMinutes / 4, longestMinutes, canSlew);
        scenario.PassSharing = new V1.PassSharing
        {
            MinDuration = Minutes(2),
            Gamma = random.Next(11) / 10.0,
            Rules =
            {
                new SharingRule { Satellites = { "A" }, Priority = 3, Antenna = "redu-2" },
                new SharingRule { Satellites = { "A" }, MinDuration = Minutes(random.Next(1, 4)) },
            },
        };
        foreach (var row in scenario.Passes.Rows.Where(_ => random.Chance(0.3)))
        {
            (row.Priority, row.Antenna) = (random.Next(1, 5), $"{row.Site}-1");
        }

        return scenario;
    }

    /// <summary>Pins a booking of a first plan, and may then replan it after an outage that spares the pin.</summary>
    public static Scenario Committed(this Scenario scenario, Rng random, bool mayReplan = true)
    {
        var bookings = Plan(scenario.With("greedy")).Plans[0].Bookings;
        if (bookings.Count == 0)
        {
            return scenario;
        }

        var pin = bookings[random.Next(bookings.Count)];
        scenario.Pins.Add(random.Chance(0.5) ? [pin] : []);
        if (mayReplan && random.Chance(0.7))
        {
            var now = bookings[random.Next((bookings.Count + 1) / 2)].Start;
            scenario.Baseline = new Baseline { Bookings = { bookings }, Now = now };
            var others = scenario.Sites.SelectMany(site => site.Antennas).Where(antenna => antenna.Name != pin.Antenna).ToList();
            others[random.Next(others.Count)].Unavailable.Add(Between(Midnight, Midnight + random.Next(1, 30)));
        }

        return scenario;
    }

    /// <summary>Every plan that keeps the rules, of those that give each pass nothing or one of its options.</summary>
    public static IEnumerable<CheckedPlan> Enumerate(Network network, Func<Link, IEnumerable<Link>> optionsIn)
    {
        var world = network.World;
        List<CheckedPlan> plans = [PlanChecker.Check(network, world.Commitments.Frozen)];
        foreach (var pass in world.Passes.All.ToArray())
        {
            var options = world.Sites[pass.Site].Antennas
                .SelectMany(antenna => optionsIn(new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End)))
                .Except(world.Commitments.Frozen);
            plans.AddRange(plans.SelectMany(_ => options, (plan, link) => PlanChecker.Check(network, [.. plan.Links, link]))
                .Where(plan => plan.Breaches.All(breach => breach.Rule == "pin"))
                .ToList());
        }

        return plans.Where(plan => plan.IsFeasible);
    }

    private static Scenario Network(Rng random, int passes, int spanMinutes, int longestMinutes, bool canSlew)
    {
        var rows = new List<Pass>();
        while (rows.Count < passes)
        {
            var start = Midnight + random.Next(spanMinutes) - (spanMinutes / 2);
            var satellite = rows.Count == 0 ? "A" : $"{(char)('A' + random.Next(3 + (passes / 8)))}";
            var row = Pass(satellite, start, start + random.Next(2, longestMinutes + 1), rows.Count % 3 == 1 ? "kiruna" : "redu");
            (row.PeakElevationDeg, row.StartAzimuthDeg) = (random.Next(10, 90), random.Next(360));
            (row.PeakAzimuthDeg, row.EndAzimuthDeg) = (random.Next(360), random.Next(360));
            var alike = rows.Where(other => (other.Satellite, other.Site) == (row.Satellite, row.Site));
            if (alike.All(other => other.Start > row.End || row.Start > other.End))
            {
                rows.Add(row);
            }
        }

        var scenario = Scenario([.. rows]);
        scenario.Sites[0].Antennas.Add(new Antenna { Name = "redu-2" });
        foreach (var antenna in scenario.Sites.SelectMany(site => site.Antennas))
        {
            antenna.Slew = canSlew && random.Chance(0.3)
                ? new Slew { AzimuthDegPerSecond = 1.5, ElevationDegPerSecond = 1 }
                : null;
            antenna.Setup = antenna.Slew is null ? Minutes(random.Next(2)) : null;
            antenna.Teardown = Minutes(random.Next(3) / 2);
            antenna.Unavailable.Add(random.Chance(0.3) ? [MinuteFrom(random.Next(-spanMinutes, spanMinutes))] : []);
        }

        var blackout = MinuteFrom(random.Next(-spanMinutes, spanMinutes));
        scenario.Blackouts.Add(new Blackout { Satellites = { "A" }, Start = blackout.Start, End = blackout.End });
        return scenario;

        Interval MinuteFrom(int offset) => Between(Midnight + offset, Midnight + offset + 1);
    }
}
