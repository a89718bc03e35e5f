using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.PassSharing.Rules;

/// <summary>What no plan can beat, from counting the passes in view at each moment.</summary>
internal static class SharingBounds
{
    private const string Counting = "no more links at once than antennas, or than satellites in view";

    public static IEnumerable<ProvenBound> Of(SharingDemand demand)
    {
        var world = demand.World;
        var history = world.Commitments.Frozen;
        var served = history.Select(world.PassAround).Where(pass => pass >= 0).ToHashSet();
        var usable = Enumerable.Range(0, world.Passes.Count)
            .Where(pass => !served.Contains(pass) && UsablePasses.FaultOf(demand, pass) == PassFault.None)
            .ToList();

        var open = usable.ConvertAll(pass => (Pass: world.Passes[pass], Window: world.Passes[pass].Window.Intersect(world.Open)));
        var connected = history.Sum(link => (long)link.Seconds) + Math.Min(
            open.GroupBy(entry => entry.Pass.Site, entry => entry.Window)
                .Sum(site => MostSeconds(site, world.Sites[site.Key].Antennas.Length)),
            open.GroupBy(entry => entry.Pass.Satellite, entry => entry.Window).Sum(satellite => MostSeconds(satellite, 1)));
        var assignment = usable.Concat(served).Sum(pass => world.Sites[world.Passes[pass].Site].Antennas
            .Max(antenna => demand.HalfPoints(pass, antenna) / 2.0));

        var cancelled = world.Passes.Count - usable.Count - served.Count;
        yield return new(SharingScores.Cancelled.Name, cancelled, "passes that no plan can use");
        yield return new(SharingScores.ConnectedHours.Name, Seconds.ToHours(connected), Counting);
        yield return new(SharingScores.Assignment.Name, assignment, "each pass on its best antenna");
        yield return new(SharingScores.Merit.Name, SharingScores.MeritOf(demand.Gamma, assignment, connected), "its two parts");
    }

    /// <summary>The time that some windows cover, where no moment counts more than so many times.</summary>
    public static long MostSeconds(IEnumerable<TimeWindow> windows, int mostAtOnce)
    {
        var (seconds, inView, last) = (0L, 0, 0);
        foreach (var (time, step) in windows.SelectMany(window => new[] { (window.Start, 1), (window.End, -1) }).Order())
        {
            seconds += (long)Math.Min(inView, mostAtOnce) * (time - last);
            (inView, last) = (inView + step, time);
        }

        return seconds;
    }
}
