using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Passes;

public sealed class PassTableReaderTests
{
    [Theory]
    [InlineData("""{ "contactPlan": { "rules": [{ "minPeakElevationDeg": 15 }] } }""", "rules[0].minPeakElevationDeg")]
    [InlineData("""{ "contactPlan": {}, "search": { "objectives": ["meanPeakElevationDeg"] } }""", "search.objectives")]
    [InlineData("""{ "contactPlan": {}, "search": { "weights": { "meanPeakElevationDeg": 1 } } }""", "search.weights")]
    [InlineData("""{ "testCampaign": { "tests": [{ "name": "T", "placement": "PLACEMENT_PEAK", "duration": "60s" }] } }""",
        "tests[0].placement")]
    [InlineData(
        """{ "testCampaign": { "tests": [{ "name": "T", "placement": "PLACEMENT_WHOLE_PASS", "minPeakElevationDeg": 5 }] } }""",
        "tests[0].minPeakElevationDeg")]
    public void A_rule_that_needs_an_unknown_peak_is_an_error(string demand, string field)
    {
        var scenario = Scenario(Peaking("A", 10, 40), Bare("B", 60), Bare("B", 120));
        scenario.MergeFrom(V1.Scenario.Parser.ParseJson(demand));

        var error = Assert.Single(Assert.Throws<BadInputException>(() => new ScenarioValidator().Validate(scenario)).Errors);

        Assert.EndsWith(field, error.Place.Field);
        Assert.Contains("none for 'B' over 'redu' at 2024-10-01T01:00:00Z", error.Message);
    }

    [Fact]
    public void A_plan_that_needs_no_peak_is_made_and_states_none()
    {
        var scenario = Scenario(Peaking("A", 10, 40), Peaking("A", 30, 10), Bare("B", 60));
        scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { Satellites = { "A" }, MinPeakElevationDeg = 15 } } };

        var result = LocalPlanner.Plan(new ScenarioValidator().Validate(scenario), TestContext.Current.CancellationToken);

        Assert.Equal([At(10), At(60)], result.Plans[0].Bookings.Select(booking => booking.Start));
        Assert.DoesNotContain("meanPeakElevationDeg", result.Plans[0].Scores.Keys);
        Assert.DoesNotContain("meanPeakElevationDeg", result.ScoreDefinitions.Select(score => score.Name));
    }

    [Theory]
    [InlineData("""{ "minElevationDeg": 20 }""")]
    [InlineData("""{ "mask": [{ "elevationDeg": 20 }, { "azimuthDeg": 90, "elevationDeg": 50 }] }""")]
    public void Passes_that_peak_below_a_site_s_limit_are_left_out(string limit)
    {
        var scenario = Scenario(Peaking("A", 10, 19.9), Peaking("A", 60, 20), Bare("A", 120));
        scenario.Sites[0].MergeFrom(Site.Parser.ParseJson(limit));

        var valid = ScenarioValidator.ValidateForPasses(scenario);

        Assert.Equal([3600, 7200], valid.GivenPasses.All.ToArray().Select(pass => pass.Start));
        Assert.Matches("1 peak below.*other 2 are not trimmed.*1 have no peak elevation", Assert.Single(valid.Warnings).Message);
    }

    [Theory]
    [InlineData(19.9, 20.1, 1)]
    [InlineData(20.1, 19.9, 2)]
    public void A_row_that_repeats_a_pass_with_another_peak_has_the_first_one_s(double firstDeg, double secondDeg, int contacts)
    {
        var scenario = Scenario(Peaking("A", 10, firstDeg), Peaking("A", 10, secondDeg), Peaking("A", 60, 50));
        scenario.ContactPlan = new ContactPlan { Rules = { new ContactRule { MinPeakElevationDeg = 20 } } };

        var result = NetworkSamples.Plan(scenario);

        Assert.Equal(contacts, result.Plans[0].Bookings.Count);
        Assert.Matches(@"rows\[1\].*the earlier peak is used", Assert.Single(result.Warnings));
    }

    [Fact]
    public void A_keyhole_that_a_table_s_pass_crosses_is_a_warning()
    {
        var scenario = Scenario(Peaking("A", 10, 86), Peaking("A", 60, 20));
        scenario.Sites[0].MaxElevationDeg = 85;

        var warning = Assert.Single(ScenarioValidator.ValidateForPasses(scenario).Warnings);

        Assert.Contains("1 peak above the keyhole", warning.Message);
    }

    [Fact]
    public void A_peak_outside_its_pass_is_unknown()
    {
        var valid = ScenarioValidator.ValidateForPasses(Scenario(new Pass(Pass("A", 10, 20)) { Peak = At(80) }));

        Assert.False(valid.GivenPasses[0].HasPeak);
        Assert.Equal("passes.rows[0].peak", Assert.Single(valid.Warnings).Place.Field);
    }

    [Fact]
    public void The_azimuth_where_the_horizon_cuts_a_pass_is_unknown()
    {
        var row = new Pass(Pass("A", -5, 10)) { StartAzimuthDeg = 20, EndAzimuthDeg = 170 };

        var pass = ScenarioValidator.ValidateForPasses(Scenario(row)).GivenPasses[0];

        Assert.Equal((float.NaN, 170), (pass.StartAzimuthDeg, pass.EndAzimuthDeg));
    }

    [Theory]
    [InlineData("Tern-2", true)]
    [InlineData("TERN 02", true)]
    [InlineData("TERN2", true)]
    [InlineData("TERN-20", false)]
    public void A_name_that_is_typed_in_two_ways_is_a_warning(string other, bool isAlike)
    {
        var warnings = ScenarioValidator.ValidateForPasses(Scenario(Pass("TERN-2", 0, 9), Pass(other, 0, 9))).Warnings;

        Assert.Equal(isAlike, warnings.Any(warning => warning.Message.StartsWith($"'TERN-2' and '{other}' are planned as sep")));
    }

    [Theory]
    [InlineData("TERN0101", "TERN0101 (NAVIGATOR-PROTOFLIGHT)")]
    [InlineData("navigator-protoflight", "TERN0101 (NAVIGATOR-PROTOFLIGHT)")]
    [InlineData("tern01*2", "TERN0102")]
    public void A_selector_that_nearly_matches_suggests_the_name(string entry, string name)
    {
        var scenario = Scenario(Pass("TERN0102", 0, 9), Pass("TERN0101 (NAVIGATOR-PROTOFLIGHT)", 0, 9));
        scenario.Blackouts.Add(new Blackout { Satellites = { entry }, Start = At(0), End = At(1) });

        var refusal = Assert.Throws<BadInputException>(() => ScenarioValidator.ValidateForPasses(scenario));

        Assert.EndsWith($"Did you mean '{name}'?", refusal.Message);
    }

    private static Pass Peaking(string satellite, double from, double elevationDeg) =>
        new(Pass(satellite, from, from + 10)) { PeakElevationDeg = elevationDeg };

    private static Pass Bare(string satellite, double from) =>
        new() { Satellite = satellite, Site = "redu", Start = At(from), End = At(from + 10) };
}
