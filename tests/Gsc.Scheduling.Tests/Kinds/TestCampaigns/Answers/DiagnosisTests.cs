using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns.Answers;

public sealed class DiagnosisTests
{
    private readonly Scenario _scenario = WholePasses(Pass("a", 60, 120), Pass("b", 100, 200));

    private OrbitTest Test => _scenario.TestCampaign.Tests[0];

    [Fact]
    public void A_test_that_no_pass_can_hold_is_named()
    {
        Test.MinDuration = Minutes(90);

        AssertProven("T of a cannot be booked: no pass holds 1h30m as the test is placed; the longest lasts 1h.");
    }

    [Fact]
    public void A_missing_capability_is_named()
    {
        Test.Satellites.Add("a");
        Test.Needs.Add("Ka-band");

        AssertProven("T of a cannot be booked: no antenna in view offers Ka-band.");
    }

    [Fact]
    public void A_pin_that_is_no_whole_pass_is_named()
    {
        _scenario.Pins.Add(Booking("a", 60, 90, "T"));

        AssertProven(
            "T of a cannot be booked: its pin at 2024-10-01T01:00:00Z does not have the test's placement, length or limits.");
    }

    [Fact]
    public void Pins_that_clash_are_named()
    {
        _scenario.Pins.Add([Booking("a", 60, 120, "T"), Booking("b", 100, 200, "T")]);

        AssertProven("The pins break a rule: T of a on redu-1 at 2024-10-01T01:00:00Z "
            + "and T of b on redu-1 at 2024-10-01T01:40:00Z need the antenna at once, for 20m.");
    }

    [Fact]
    public void Tests_that_compete_are_named_with_the_nearest_attempt()
    {
        var result = _scenario.Planned();

        Assert.Empty(result.Plans);
        Assert.Matches("T of [ab] found no room: .* on redu-1 it competes with T of [ab]", result.Infeasibility.Causes.Single());
        Assert.Single(result.Infeasibility.Nearest.Bookings);
        Assert.Contains(result.Infeasibility.Remedies, remedy => remedy.Contains("Add an antenna"));
    }

    private void AssertProven(string cause)
    {
        var result = _scenario.Planned();

        Assert.Empty(result.Plans);
        Assert.True(result.Infeasibility.Proven);
        Assert.Equal([cause], result.Infeasibility.Causes);
    }
}
