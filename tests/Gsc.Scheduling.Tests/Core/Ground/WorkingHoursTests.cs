using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Kinds.TestCampaigns.CampaignSamples;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Ground;

public sealed class WorkingHoursTests
{
    private const int Day = 24 * 60;

    [Fact]
    public void Shifts_follow_daylight_saving_weekends_and_holidays()
    {
        var hours = new WorkingHours { Start = "08:00", End = "17:30", Holidays = { "2024-10-28" } };

        Assert.Equal(
            ["2024-10-25T06:00:00Z to 2024-10-25T15:30:00Z", "2024-10-29T07:00:00Z to 2024-10-29T16:30:00Z"],
            Shifts(hours, Between(24 * Day, 29 * Day)));
    }

    [Fact]
    public void A_night_shift_ends_on_the_next_day_and_is_longer_when_the_clocks_go_back()
    {
        var hours = new WorkingHours { Days = { "Saturday" }, Start = "22:00", End = "6:00" };

        Assert.Equal(["2024-10-26T20:00:00Z to 2024-10-27T05:00:00Z"], Shifts(hours, Between(24 * Day, 29 * Day)));
    }

    private static IEnumerable<string> Shifts(WorkingHours hours, Interval horizon)
    {
        var scenario = WholePasses(Pass("a", 25 * Day, (25 * Day) + 10));
        (scenario.Horizon, scenario.Sites[0].TimeZone, scenario.Sites[0].WorkingHours) = (horizon, "Europe/Brussels", hours);
        var setting = ScenarioValidator.ValidateForPasses(scenario).Setting;
        return setting.Sites[0].OffHours.GapsWithin(setting.Horizon.Window).Select(setting.Horizon.Format);
    }
}
