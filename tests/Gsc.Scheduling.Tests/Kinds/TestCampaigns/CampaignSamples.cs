using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns;

internal static class CampaignSamples
{
    public static Tariff Tariff => new() { Hourly = 100, Daily = 750, DayThreshold = Minutes(360) };

    /// <summary>One test, "T", which fills a pass of each satellite.</summary>
    public static Scenario WholePasses(params Pass[] passes)
    {
        var scenario = Scenario(passes);
        scenario.TestCampaign = new TestCampaign { Tests = { new OrbitTest { Name = "T", Placement = Placement.WholePass } } };
        scenario.Search.Evaluations = 4000;
        foreach (var antenna in scenario.Sites.SelectMany(site => site.Antennas))
        {
            antenna.Tariff = Tariff;
        }

        return scenario;
    }

    public static Antenna FirstAntenna(this Scenario scenario) => scenario.Sites[0].Antennas[0];

    public static Result Planned(this Scenario scenario) => LocalPlanner.Plan(new ScenarioValidator().Validate(scenario));

    public static Network Compiled(this Scenario scenario)
    {
        var valid = new ScenarioValidator().Validate(scenario);
        return valid.Compile(valid.GivenPasses);
    }

    public static PlanVerdict Judge(this Scenario scenario, params IEnumerable<Booking> bookings) =>
        PlanChecker.Judge(scenario.Compiled(), bookings);

    public static string[] BrokenBy(this Scenario scenario, params IEnumerable<Booking> bookings) =>
        [.. scenario.Judge(bookings).BrokenRules.Select(broken => broken.Rule)];

    /// <summary>When a plan's bookings start, in minutes.</summary>
    public static double[] Starts(this Plan plan) =>
        [.. plan.Bookings.Select(booking => (booking.Start.ToDateTime() - Start).TotalMinutes)];

    /// <summary>Two tests over two sites, with each optional feature in about a third of the draws.</summary>
    public static Scenario Random(int seed, int satellites, int passesEach, bool anywhere)
    {
        var random = new Rng(seed);
        var scenario = Scenario([.. Enumerable.Range(0, satellites * passesEach)
            .Select(i => RandomPass(random, i / passesEach, i % passesEach, passesEach))]);
        scenario.Horizon.Start = At(-random.Next(50));
        foreach (var site in scenario.Sites)
        {
            Furnish(site, random);
        }

        var first = new OrbitTest
        {
            Name = "A",
            Placement = anywhere ? Placement.Anywhere : Placement.Peak,
            Duration = Minutes(random.Next(20, 50)),
        };
        var second = new OrbitTest
        {
            Name = "B",
            Placement = Placement.WholePass,
            Satellites = { "s0", "s1" },
            Optional = Sometimes(random),
        };
        second.After.Add(Sometimes(random) ? ["A"] : []);
        (first.Deadline, first.Weight) = (Sometimes(random) ? At(random.Next(2000)) : null, random.Next(1, 4));
        scenario.Blackouts.Add(Sometimes(random) ? [new Blackout { Satellites = { "s1" }, Start = At(500), End = At(700) }] : []);
        scenario.TestCampaign = new TestCampaign { Tests = { first, second } };
        return scenario;
    }

    /// <summary>Every feasible plan of a campaign whose candidates are all fixed.</summary>
    public static List<CheckedPlan> Enumerate(Network network)
    {
        IEnumerable<Link[]> plans = [[]];
        foreach (var job in network.Only<TestCampaignDemand>().Model.Jobs)
        {
            var ways = job.Candidates.Select((candidate, i) => new[] { job.LinkAt(i, candidate.FirstStart) })
                .Concat(job.IsOptional ? [[]] : []);
            plans = plans.SelectMany(_ => ways, (plan, way) => plan.Concat(way).ToArray());
        }

        return [.. plans.Select(links => PlanChecker.Check(network, links)).Where(plan => plan.IsFeasible)];
    }

    private static bool Sometimes(Rng random) => random.Chance(0.35);

    private static Pass RandomPass(Rng random, int satellite, int number, int passesEach)
    {
        var share = 2400 / passesEach;
        var start = 5 + (number * share) + (random.NextDouble() * share / 2);
        var pass = Pass(
            $"s{satellite}", start, start + random.Next(50, Math.Min(330, share / 2)), random.Chance(0.7) ? "redu" : "kiruna");
        (pass.StartAzimuthDeg, pass.PeakAzimuthDeg, pass.EndAzimuthDeg) = (random.Next(360), random.Next(360), random.Next(360));
        return pass;
    }

    private static void Furnish(Site site, Rng random)
    {
        var antenna = site.Antennas[0];
        (antenna.Setup, antenna.Teardown) = (Minutes(random.Next(20)), Minutes(random.Next(5)));
        antenna.Tariff = Sometimes(random)
            ? new Tariff { Hourly = 90 }
            : new Tariff { Hourly = 100, Daily = 500, DayThreshold = Minutes(random.Next(100, 400)) };
        (antenna.Tariff.Alignment, antenna.Tariff.Unit) = Sometimes(random) ? (Minutes(60), Minutes(30)) : (null, null);
        antenna.Slew = Sometimes(random)
            ? new Slew { AzimuthDegPerSecond = 0.03, ElevationDegPerSecond = 0.05, Settle = Minutes(3) }
            : null;
        antenna.Unavailable.Add(Sometimes(random) ? [Between(900, 1100)] : []);
        antenna.FailureRate = new FailureRate { PerHour = 0.001, PerStartUp = 0.01 };
        if (Sometimes(random))
        {
            (site.WorkingHours, antenna.Tariff.HourlySurcharge) = (new WorkingHours { Start = "08:00", End = "18:00" }, 40);
        }
    }
}
