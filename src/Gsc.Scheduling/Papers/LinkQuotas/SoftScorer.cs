using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.LinkQuotas;

namespace Gsc.Scheduling.Papers.LinkQuotas;

/// <summary>The paper's four percentages, and the number of events.</summary>
internal readonly record struct SoftScores(double InPass, double ClashFree, double QuotasMet, double AntennaUse, int Events)
{
    public double this[Score score] =>
        score == QuotaScores.FitAW ? InPass
        : score == QuotaScores.FitCS ? ClashFree
        : score == QuotaScores.FitTR ? QuotasMet
        : score == QuotaScores.FitGU ? AntennaUse
        : Events;
}

/// <summary>
/// The paper's equations 1 to 9, on one thread. As there, an event outside every pass, or in a clash, still counts
/// toward the quotas and the antennas' use.
/// </summary>
internal sealed class SoftScorer(QuotaDemand demand, AccessWindows windows)
{
    private readonly long[] _keys = new long[EventCode.Events];
    private readonly long[] _linkedSeconds = new long[demand.Quotas.Count];
    private readonly (int Position, Quota Quota)[][] _quotasOf = QuotasBySatellite(demand);

    public SoftScores Score(ReadOnlySpan<Link> events)
    {
        var inPass = 0;
        foreach (var link in events)
        {
            inPass += windows.Hold(link) ? 1 : 0;
        }

        var (clashes, usedSeconds) = SweepAntennas(events);
        return new SoftScores(
            Percent(inPass, events.Length),
            Percent(events.Length - clashes, events.Length),
            Percent(CountMet(events), _linkedSeconds.Length),
            Percent(usedSeconds, demand.OfferedSeconds),
            events.Length);
    }

    // A string with no event scores nothing, or it would be perfect in two objectives.
    private static double Percent(double part, double whole) => whole > 0 ? 100.0 * part / whole : 0;

    private static (int, Quota)[][] QuotasBySatellite(QuotaDemand demand)
    {
        var lookup = demand.Quotas.Index().ToLookup(quota => quota.Item.Satellite);
        return [.. Enumerable.Range(0, demand.World.Satellites.Count).Select(satellite => lookup[satellite].ToArray())];
    }

    /// <summary>An event clashes where it starts before the end of the one that started just before it.</summary>
    private (int Clashes, long UsedSeconds) SweepAntennas(ReadOnlySpan<Link> events)
    {
        // Antenna, start and position in one number sort much faster than links do.
        var keys = _keys.AsSpan(0, events.Length);
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = ((((long)events[i].Antenna << 31) + events[i].Start) << 8) + i;
        }

        keys.Sort();
        var (clashes, usedSeconds, antenna, lastEnd, usedUntil) = (0, 0L, -1, 0, 0);
        foreach (var key in keys)
        {
            var link = events[(byte)key];
            (lastEnd, usedUntil) = link.Antenna == antenna ? (lastEnd, usedUntil) : (0, 0);
            clashes += link.Start < lastEnd ? 1 : 0;
            usedSeconds += Math.Max(0, link.End - Math.Max(link.Start, usedUntil));
            (antenna, lastEnd, usedUntil) = (link.Antenna, link.End, Math.Max(usedUntil, link.End));
        }

        return (clashes, usedSeconds);
    }

    private int CountMet(ReadOnlySpan<Link> events)
    {
        Array.Clear(_linkedSeconds);
        foreach (var link in events)
        {
            foreach (var (position, quota) in _quotasOf[link.Satellite])
            {
                _linkedSeconds[position] += quota.SecondsOf(link.Window);
            }
        }

        var met = 0;
        for (var position = 0; position < _linkedSeconds.Length; position++)
        {
            met += _linkedSeconds[position] >= demand.Quotas[position].Seconds ? 1 : 0;
        }

        return met;
    }
}
