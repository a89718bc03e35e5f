using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Bounds;

/// <summary>What the recorders lose even if each is emptied at its full rate whenever any site sees it.</summary>
internal sealed class LossBound
{
    /// <summary>No more than this may come of rounding.</summary>
    public const double NoiseMegabits = 1e-3;

    private const int SatellitesNamed = 3;

    private readonly DownlinkDemand _demand;
    private readonly List<(int Satellite, double Megabits)> _losses;

    public LossBound(DownlinkDemand demand)
    {
        var committed = demand.FixedLinks.ToLookup(link => link.Satellite, link => link.Window);
        _demand = demand;
        _losses = [.. demand.Fleet.Select(satellite => (satellite, Megabits: LossOf(satellite, committed[satellite])))
            .Where(loss => loss.Megabits > NoiseMegabits)
            .OrderByDescending(loss => loss.Megabits)];
    }

    public double LostMegabits => _losses.Sum(loss => loss.Megabits);

    /// <summary>Names the satellites that lose most.</summary>
    public string Method => $"with every pass booked, {Phrases.List([.. _losses.Select(Describe)], SatellitesNamed)}";

    private double LossOf(int satellite, IEnumerable<TimeWindow> committed)
    {
        var (world, recorder) = (_demand.World, _demand.Terms.Recorders[satellite]);
        var flows = new TimeSet(world.Passes.PositionsOf(satellite).Select(pass => world.Passes[pass].Window).Concat(committed)
            .Select(window => window.Widen(-_demand.Terms.LockSeconds, 0)));
        var drains = flows.Windows.Select(time => new Drain(time, recorder.RateMbps));
        return new RecorderHistory(recorder, drains, world.Horizon.LengthSeconds).End.Lost;
    }

    private string Describe((int Satellite, double Megabits) loss) =>
        $"{_demand.World.Satellites[loss.Satellite].Name} loses {Megabits.ToGigabytes(loss.Megabits):0.###} GB"
        + (_demand.World.Passes.PositionsOf(loss.Satellite).Any() ? "" : " as no site sees it");
}
