using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>
/// Candidates in flat arrays, in the two orders where conflicts lie side by side. It is immutable. A table has either every
/// candidate of a scenario, or those of one region, whose satellites it then numbers afresh.
/// </summary>
internal sealed class CandidateTable
{
    private readonly PositionSet[] _eligible;

    /// <param name="all">In order of site, then time, each with its rank.</param>
    /// <param name="isEligible">Whether the candidate at a position may be booked on an antenna of its site.</param>
    public CandidateTable(
        World world, ContactLimits[] limits, ContactCandidate[] all, Surroundings surroundings, Func<int, int, bool> isEligible,
        Cores cores)
    {
        (World, Limits, All, Surroundings, DayCount) = (world, limits, all, surroundings, DaysIn(world));
        BySatellite = new int[all.Length];
        AntennasOf = [.. world.Sites.Select(site => site.Antennas)];
        OfSite = Buckets.Runs(all.Length, AntennasOf.Length, position => all[position].Site);
        OfSatellite = Buckets.Runs(all.Length, limits.Length, position => all[position].Satellite);
        Antennas = [.. world.Antennas.Select(LaneOf)];
        LaneCount = AntennasOf.Select(antennas => antennas.Length).DefaultIfEmpty().Max();
        _eligible = [.. Enumerable.Range(0, LaneCount).Select(_ => new PositionSet(all.Length))];

        // A range fills whole words of a set, so no two threads write one.
        cores.ForRanges(all.Length, range =>
        {
            for (var position = range.From; position < range.To; position++)
            {
                BySatellite[all[position].Rank] = position;
                foreach (var antenna in AntennasOf[all[position].Site])
                {
                    if (isEligible(position, antenna))
                    {
                        _eligible[Antennas[antenna].Lane].Add(position);
                    }
                }
            }
        });
        Fixed = cores.Where(all.Length, position => all[position].IsFixed);
        Previous =
            cores.Where(world.Commitments.IsReplan ? all.Length : 0, position => all[position].PreviousAntenna != Link.None);
    }

    public World World { get; }

    /// <summary>By satellite.</summary>
    public ContactLimits[] Limits { get; }

    public Surroundings Surroundings { get; }

    /// <summary>The whole days, and one more for the rest of the horizon.</summary>
    public int DayCount { get; }

    /// <summary>In order of site, then time. Stored genes are positions in this order, so it must not change.</summary>
    public ContactCandidate[] All { get; }

    /// <summary>Positions in <see cref="All"/>, in order of satellite, then time.</summary>
    public int[] BySatellite { get; }

    /// <summary>Each site's part of <see cref="All"/>.</summary>
    public PositionRange[] OfSite { get; }

    /// <summary>Each satellite's part of <see cref="BySatellite"/>.</summary>
    public PositionRange[] OfSatellite { get; }

    public int[][] AntennasOf { get; }

    public AntennaLane[] Antennas { get; }

    public int LaneCount { get; }

    /// <summary>The candidates that every plan has.</summary>
    public int[] Fixed { get; }

    /// <summary>The candidates that can keep a booking of the old plan.</summary>
    public int[] Previous { get; }

    /// <summary>Where an antenna points as each candidate starts and ends. Empty where no antenna has slew rates.</summary>
    public (Bearing? Rise, Bearing? Set)[] Bearings { get; init; } = [];

    /// <summary>For a region's table, each candidate's position in the whole one; else null.</summary>
    public int[]? WholePositions { get; init; }

    public static int DaysIn(World world) => Days.WholeIn(world.Horizon) + 1;

    /// <summary>The place of a satellite's day in lists by satellite, then day.</summary>
    public int SatelliteDay(int satellite, int day) => (satellite * DayCount) + day;

    public int SatelliteDayOf(in ContactCandidate candidate) => SatelliteDay(candidate.Satellite, Days.Of(candidate.Start));

    public ref readonly DayTerms TermsOf(in ContactCandidate candidate) => ref Surroundings.Days[SatelliteDayOf(candidate)];

    public bool IsHistory(in ContactCandidate candidate) => candidate.Start < World.Commitments.Now;

    public bool IsEligible(int position, int antenna) => _eligible[Antennas[antenna].Lane].Contains(position);

    /// <summary>Whether an antenna is too late for one candidate after another.</summary>
    public bool Clash(int antenna, int earlier, int later)
    {
        ref readonly var lane = ref Antennas[antenna];
        var gap = All[later].Start - All[earlier].End;
        return gap < lane.TurnaroundSeconds
            || (gap < lane.ReachSeconds
                && gap < lane.TurnaroundSeconds + lane.Slew!.SecondsBetween(Bearings[earlier].Set, Bearings[later].Rise));
    }

    /// <param name="genes">A position and an antenna for each contact.</param>
    public Link[] LinksOf(ReadOnlySpan<int> genes)
    {
        var links = new Link[genes.Length / 2];
        for (var i = 0; i < links.Length; i++)
        {
            links[i] = All[genes[2 * i]].On(genes[(2 * i) + 1]);
        }

        return links;
    }

    /// <summary>The part of <see cref="BySatellite"/> that starts in a window.</summary>
    public PositionRange RanksStartingIn(int satellite, TimeWindow window) =>
        new(FirstRankFrom(satellite, window.Start), FirstRankFrom(satellite, window.End));

    private int FirstRankFrom(int satellite, int time)
    {
        var (low, high) = OfSatellite[satellite];
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = All[BySatellite[middle]].Start < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private AntennaLane LaneOf(GroundAntenna antenna, int position) => new(
        Array.IndexOf(AntennasOf[antenna.Site], position),
        OfSite[antenna.Site],
        antenna.TurnaroundSeconds,
        antenna.TurnaroundSeconds + antenna.LongestTravelSeconds,
        antenna.Slew);
}
