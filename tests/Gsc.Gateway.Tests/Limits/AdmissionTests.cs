using Gsc.Formats.Scenarios;
using Gsc.Gateway.Limits;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Gateway.Tests.Limits;

public sealed class AdmissionTests
{
    private static readonly Admission ByDefault = With(new LimitOptions());

    [Fact]
    public void A_billion_satellites_are_refused_before_any_is_made()
    {
        var scenario = Fleet(satellites: 1_000_000_000, antennas: 1, days: 1, tests: 1);
        var before = GC.GetAllocatedBytesForCurrentThread();

        var refusal = Assert.Throws<BadInputException>(() => ByDefault.Admit(scenario));

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Equal(
            "constellations: 1,000,000,000 satellites are over this server's limit of 50,000. "
            + "Ask for fewer, or raise --max-satellites.",
            refusal.Message);
    }

    [Fact]
    public void Every_stated_size_is_refused_at_once()
    {
        var scenario = Fleet(satellites: int.MaxValue, antennas: 2001, days: 367, tests: 1);
        scenario.Constellations.Add(scenario.Constellations[0].Clone());
        scenario.Search = new SearchSettings { Population = 100_001, Islands = 1025 };

        var refusal = Assert.Throws<BadInputException>(() => ByDefault.Admit(scenario));

        Assert.Equal(
            ["constellations", "sites", "horizon", "search.population", "search.islands"],
            refusal.Errors.Select(error => error.Place.Field));
    }

    [Theory]
    [InlineData(1000, 20, 366, 1, "candidate bookings")]
    [InlineData(50_000, 1, 1, 5000, "pairs of a satellite and a selector")]
    public void Sizes_that_pass_alone_are_refused_together(int satellites, int antennas, int days, int tests, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<BadInputException>(() => ByDefault.Admit(Fleet(satellites, antennas, days, tests))).Message);

    [Fact]
    public void Selectors_over_a_huge_element_file_are_refused_before_it_is_read()
    {
        var scenario = Fleet(satellites: 1, antennas: 1, days: 1, tests: 20_000);
        scenario.Constellations[0].Elements = new TextFile { Text = new string('\n', 2_000_000) };

        Assert.Contains("and a selector", Assert.Throws<BadInputException>(() => ByDefault.Admit(scenario)).Message);
    }

    [Fact]
    public void A_pass_table_is_counted_exactly()
    {
        With(new LimitOptions { Satellites = 6, Candidates = 24 }).Admit(Scenarios.Small());

        var refusal = Assert.Throws<BadInputException>(
            () => With(new() { Satellites = 5, Candidates = 23 }).Admit(Scenarios.Small()));

        Assert.Equal(
            ["6 satellites", "24 candidate"], refusal.Errors.Select(error => string.Join(' ', error.Message.Split(' ')[..2])));
    }

    [Fact]
    public void The_estimate_of_candidates_is_no_less_than_the_passes_even_at_a_pole()
    {
        var scenario = Fleet(satellites: 4, antennas: 1, days: 2, tests: 1);
        scenario.Sites[0].LatitudeDeg = 89;
        var valid = ByDefault.Admit(scenario);

        var passes = PassPrediction.Predict(valid.Setting, new FindingList(), TestContext.Current.CancellationToken).Count;

        Assert.InRange(Workload.Candidates(valid), passes, 1.2 * passes);
    }

    [Fact]
    public void Each_of_several_demands_counts()
    {
        var scenario = Scenarios.Small();
        scenario.Demands.Add(new NamedDemand { Name = "one", TestCampaign = scenario.TestCampaign });
        scenario.Demands.Add(new NamedDemand { Name = "two", TestCampaign = scenario.TestCampaign });
        scenario.ClearDemand();

        Assert.Equal(2 * 24, Workload.Candidates(ByDefault.Admit(scenario)));
    }

    [Fact]
    public void A_demand_counts_only_for_its_own_satellites()
    {
        var scenario = Fleet(satellites: 4, antennas: 1, days: 1, tests: 2);
        scenario.Constellations.Add(new Constellation(scenario.Constellations[0]) { Name = "twin" });
        var asOne = Workload.Candidates(ByDefault.Admit(scenario));
        scenario.Demands.Add(new NamedDemand { Name = "one", Satellites = { "leo" }, TestCampaign = scenario.TestCampaign });
        scenario.Demands.Add(new NamedDemand { Name = "two", Satellites = { "twin" }, TestCampaign = scenario.TestCampaign });
        scenario.ClearDemand();

        Assert.Equal(asOne, Workload.Candidates(ByDefault.Admit(scenario)));
    }

    [Fact]
    public void A_thousand_tests_on_twenty_antennas_for_a_month_are_admitted() =>
        Assert.Equal(20, ByDefault.Admit(Fleet(satellites: 250, antennas: 20, days: 30, tests: 4)).Setting.Antennas.Count);

    [Theory]
    [InlineData("contacts-starlink")]
    [InlineData("requests-5000")]
    [InlineData("quotas-l16")]
    public void The_largest_public_cases_are_admitted_with_room_to_spare(string name)
    {
        var valid = ScenarioFile.Read(PublicData.PathOrSkip($"cases/{name}.json")).Validate(ByDefault.Admit);

        Assert.InRange(Workload.Candidates(valid), 0, new LimitOptions().Candidates / 3);
    }

    private static Admission With(LimitOptions limits) => new(new ScenarioValidator(), limits);

    private static Scenario Fleet(int satellites, int antennas, int days, int tests) => new()
    {
        Horizon = Between(0, days * 24 * 60),
        Constellations =
        {
            new Constellation
            {
                Name = "leo",
                Walker = new Walker { Satellites = satellites, Planes = 1, InclinationDeg = 90, AltitudeKm = 550 },
            },
        },
        Sites =
        {
            Enumerable.Range(0, antennas).Select(i => new Site
            {
                Name = $"site-{i}",
                LatitudeDeg = 50,
                LongitudeDeg = 5,
                Antennas = { new Antenna { Name = $"dish-{i}" } },
            }),
        },
        TestCampaign = new TestCampaign
        {
            Tests =
            {
                Enumerable.Range(0, tests)
                    .Select(i => new OrbitTest { Name = $"T{i}", Placement = Placement.Anywhere, Duration = Minutes(2) }),
            },
        },
    };
}
