using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Sizing;

/// <summary>
/// About how many openings a demand will have: one for each pass, antenna, and test or request that could take the two. It
/// takes all satellites and all sites to be alike, and heeds no rule that turns a pass down.
/// </summary>
internal sealed class OpeningCount(ValidScenario scenario)
{
    private readonly Setting _setting = scenario.Setting;

    public double Passes { get; } = scenario.GivenPasses?.Count ?? PassCount.Expected(scenario.Setting);

    private double PassesPerSatellite => Passes / Math.Max(1, _setting.Satellites.Count);

    private double OpeningsPerSatellite => PassesPerSatellite * _setting.Antennas.Count / Math.Max(1, _setting.Sites.Count);

    public double PassesOf(DemandInput demand) => PassesPerSatellite * FleetOf(demand).Count;

    public double OpeningsOf(DemandInput demand)
    {
        var fleet = FleetOf(demand);
        return demand.Body switch
        {
            TestCampaign campaign =>
                OpeningsPerSatellite * campaign.Tests.Sum(test => (double)fleet.Count(one => Selects(test.Satellites, one))),
            V1.DataDownlink downlink =>
                OpeningsPerSatellite * fleet.Count(one => downlink.Rules.Any(rule => Selects(rule.Satellites, one))),
            V1.TaskRequests requests => requests.Requests.Sum(OpeningsOf),
            _ => OpeningsPerSatellite * fleet.Count,
        };
    }

    private static bool Selects(IList<string> selector, Satellite satellite) =>
        selector.Count == 0 || selector.Any(entry => Selector.Selects(entry.Trim(), satellite));

    private List<Satellite> FleetOf(DemandInput demand) => [.. _setting.Satellites.Where(one => Selects(demand.Satellites, one))];

    private double OpeningsOf(TaskRequest request)
    {
        var horizon = scenario.Message.Horizon;
        var start = Math.Max(horizon.Start.Seconds, request.Earliest?.Seconds ?? long.MinValue);
        var end = Math.Min(horizon.End.Seconds, request.Latest?.Seconds ?? long.MaxValue);
        return request.Windows.Count > 0
            ? request.Windows.Count
            : OpeningsPerSatellite * Math.Max(0, end - start) / _setting.Horizon.LengthSeconds;
    }
}
