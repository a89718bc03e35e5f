using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns.Rules;

public sealed class ReservationsTests
{
    [Theory]
    [InlineData(new double[] { 20, 50 }, 1, 100)] // opens at 15
    [InlineData(new double[] { 20, 76 }, 1, 200)] // a minute past the hour
    [InlineData(new double[] { 20, 50, 80, 100 }, 1, 200)] // would open at 75, where the first closes
    [InlineData(new double[] { 20, 50, 90, 100 }, 2, 200)]
    [InlineData(new double[] { 15, 375 }, 1, 600)] // at the threshold
    [InlineData(new double[] { 15, 376 }, 1, 750)] // past it
    [InlineData(new double[] { 15, 200, 1000, 1150 }, 1, 750)] // two slots make one day
    [InlineData(new double[] { 15, 400, 1440, 1470 }, 1, 850)] // an hour that touches the day
    [InlineData(new double[] { 15, 400, 1500, 1530 }, 2, 850)]
    [InlineData(new double[] { 15, 1900 }, 1, 1500)] // each 24 hours is paid for
    [InlineData(new double[] { 15, 60, 1400, 1800 }, 2, 850)] // only what lies in the first 24 hours counts toward them
    public void Slots_follow_the_tariff(double[] edges, int slots, double cost)
    {
        var scores = Score(edges, _ => { });

        Assert.Equal((slots, cost), (scores["slots"], scores["cost"]));
    }

    [Fact]
    public void A_slot_covers_the_set_up_and_the_tear_down() =>
        Assert.Equal(200, Score([20, 50], antenna => (antenna.Setup, antenna.Teardown) = (Minutes(10), Minutes(11)))["cost"]);

    [Fact]
    public void Alignment_and_unit_set_where_a_slot_opens_and_how_long_it_lasts() =>
        Assert.Equal(
            150,
            Score([50, 80], antenna => (antenna.Tariff.Alignment, antenna.Tariff.Unit) = (Minutes(60), Minutes(30)))["cost"]);

    [Theory]
    [InlineData(7, 700)]
    [InlineData(8, 750)]
    public void With_no_threshold_a_day_is_bought_once_it_is_cheaper(int hours, double cost) =>
        Assert.Equal(cost, Score([15, 15 + (60 * hours)], antenna => antenna.Tariff.DayThreshold = null)["cost"]);

    [Fact]
    public void The_papers_worked_example_uses_eleven_hours_of_fifteen()
    {
        var scores = Score([60, 240, 360, 600, 840, 960], antenna => antenna.Setup = Minutes(60));

        Assert.Equal(11.0 / 15, scores["fituse"], 12);
        Assert.Equal(15, scores["spanHours"]);
    }

    [Fact]
    public void Risk_grows_with_reserved_hours_and_start_ups()
    {
        var scores =
            Score([15, 100, 600, 630], antenna => antenna.FailureRate = new FailureRate { PerHour = 0.01, PerStartUp = 0.1 });

        Assert.Equal(1 - Math.Exp(-0.23), scores["risk"], 12);
    }

    private static IDictionary<string, double> Score(double[] edges, Action<Antenna> change)
    {
        var passes = edges.Chunk(2).Select((ends, i) => (Name: $"s{i}", From: ends[0], To: ends[1])).ToList();
        var scenario = WholePasses([.. passes.Select(pass => Pass(pass.Name, pass.From, pass.To))]);
        change(scenario.FirstAntenna());
        var verdict = scenario.Judge(passes.Select(pass => Booking(pass.Name, pass.From, pass.To, "T")));
        Assert.Empty(verdict.BrokenRules);
        return verdict.Scores;
    }
}
