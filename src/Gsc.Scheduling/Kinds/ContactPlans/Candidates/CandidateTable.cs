using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>Every candidate in flat arrays, in the two orders where conflicts lie side by side. It is immutable.</summary>
internal sealed class CandidateTable
{
    private readonly PositionSet[] _eligible;
    private readonly (Bearing? Rise, Bearing? Set)[] _bearings;

    /// <param name="candidates">In any order.</param>
    public CandidateTable(World world, ContactLimits[] limits, Candidate[] candidates, Func<Candidate, int, bool> isEligible)
    {
        (World, Limits) = (world, limits);
        var bySite = Order(candidates, candidate => candidate.Site, world.Sites.Count, out var sites);
        All = Array.ConvertAll(bySite, position => candidates[position]);
        BySatellite = Order(All, candidate => candidate.Satellite, limits.Length, out var satellites);
        (OfSite, OfSatellite) = (sites, satellites);
        foreach (var (rank, position) in BySatellite.Index())
        {
            All[position] = All[position] with { Rank = rank };
        }

        AntennasOf = [.. world.Sites.Select(site => site.Antennas)];
        Antennas = [.. world.Antennas.Select(LaneOf)];
        LaneCount = AntennasOf.Select(antennas => antennas.Length).DefaultIfEmpty().Max();
        _eligible = [.. Enumerable.Range(0, LaneCount).Select(_ => new PositionSet(All.Length))];
        foreach (var (position, candidate) in All.Index())
        {
            foreach (var antenna in AntennasOf[candidate.Site])
            {
                if (isEligible(candidate, antenna))
                {
                    _eligible[Antennas[antenna].Lane].Add(position);
                }
            }
        }

        _bearings = world.Antennas.Any(antenna => antenna.Slew is not null) ? Array.ConvertAll(All, BearingsOf) : [];
        Fixed = [.. Enumerable.Range(0, All.Length).Where(position => All[position].IsFixed)];
        Previous = [.. Enumerable.Range(0, All.Length).Where(position => All[position].PreviousAntenna != Link.None)];
    }

    public World World { get; }

    public ContactLimits[] Limits { get; }

    /// <summary>In order of site, then time.</summary>
    public Candidate[] All { get; }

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

    public bool IsHistory(in Candidate candidate) => candidate.Start < World.Commitments.Now;

    public bool IsEligible(int position, int antenna) => _eligible[Antennas[antenna].Lane].Contains(position);

    /// <summary>Whether an antenna is too late for one candidate after another.</summary>
    public bool Clash(int antenna, int earlier, int later)
    {
        ref readonly var lane = ref Antennas[antenna];
        var gap = All[later].Start - All[earlier].End;
        return gap < lane.TurnaroundSeconds
            || (gap < lane.ReachSeconds
                && gap < lane.TurnaroundSeconds + lane.Slew!.SecondsBetween(_bearings[earlier].Set, _bearings[later].Rise));
    }

    /// <param name="genes">A position and an antenna for each contact.</param>
    public Link[] LinksOf(ReadOnlySpan<int> genes) =>
        [.. genes.ToArray().Chunk(2).Select(contact => All[contact[0]].On(contact[1]))];

    /// <summary>The part of <see cref="BySatellite"/> that starts in a window.</summary>
    public PositionRange RanksStartingIn(int satellite, TimeWindow window) =>
        new(FirstRankFrom(satellite, window.Start), FirstRankFrom(satellite, window.End));

    /// <summary>Positions by a group's number and then by time, with each group's run.</summary>
    private static int[] Order(Candidate[] candidates, Func<Candidate, int> groupOf, int groupCount, out PositionRange[] runs)
    {
        var groups = Enumerable.Range(0, candidates.Length).ToLookup(position => groupOf(candidates[position]));
        var order = new List<int>(candidates.Length);
        runs = new PositionRange[groupCount];
        for (var group = 0; group < groupCount; group++)
        {
            var from = order.Count;
            order.AddRange(groups[group].OrderBy(i => ((long)candidates[i].Start << 32) | (uint)candidates[i].End));
            runs[group] = new PositionRange(from, order.Count);
        }

        return [.. order];
    }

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

    private AntennaLane LaneOf(GroundAntenna antenna, int position)
    {
        var turnaround = antenna.TeardownSeconds + antenna.SetupSeconds;
        var lane = Array.IndexOf(AntennasOf[antenna.Site], position);
        return new AntennaLane(lane, OfSite[antenna.Site], turnaround, turnaround + antenna.LongestTravelSeconds, antenna.Slew);
    }

    private (Bearing?, Bearing?) BearingsOf(Candidate candidate) => (
        Pointing.At(World, candidate.Satellite, candidate.Site, candidate.Start),
        Pointing.At(World, candidate.Satellite, candidate.Site, candidate.End));
}
