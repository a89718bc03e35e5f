using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Scheduling.Core.Walking;

/// <summary>
/// Cuts a plan into stretches of time that islands can improve side by side. No two regions can book the same moment of a
/// row, and each subject is lent to one of them, so their changes always add up to a plan.
/// </summary>
internal sealed class TimelineDivider
{
    // With fewer, a region's pieces have too few other places to go to, and too many lie across its ends.
    private const int FewestPiecesPerRegion = 80;

    private const int Nobody = -1;

    private readonly OpeningTable _table;

    // The openings' middles in order. Cuts at even steps through them give regions of equal work.
    private readonly int[] _middles;

    // How far each opening's links reach on any row, the longest turn included.
    private readonly (int Before, int After)[] _reaches;

    // For each demand, whether a region can do without its links elsewhere.
    private readonly bool[] _isSeparable;

    public TimelineDivider(OpeningTable table, GoalScale scale)
    {
        _table = table;

        // Limits, the bill and the changes to an old plan are reckoned over the whole plan, and turns from link to link.
        var isPlain = scale is { Goals.Limits: [], ReadsBill: false } && table is { OldPlan.Bookings: [], WorksOutTurns: false };
        _isSeparable = [.. table.Models.Select((model, demand) => isPlain && model.IsSeparable(
            scale.Goals.Objectives.Where(score => score.Demand == demand).Select(score => score.Unqualified)))];
        _middles = [.. table.Openings.Select(opening => Rows.MiddleOf(opening.Window)).Order()];
        _reaches = Array.ConvertAll(table.Openings, opening => (
            opening.Holds.Max(hold => hold.SecondsBefore),
            opening.Holds.Max(hold => hold.SecondsAfter)
                + opening.Antennas.Max(antenna => table.World.Antennas[antenna].LongestTravelSeconds)));
    }

    public Division Divide(int[] genes, int mostRegions, Rng random)
    {
        var count = Math.Min(mostRegions, PlanGenes.LinkCount(genes) / FewestPiecesPerRegion);
        if (count < 2 || !_table.Models.All(model => model.Tuning.IsDivisible))
        {
            return Division.Whole(genes, context: []);
        }

        var offset = random.NextDouble();
        var cuts = new Cuts([.. Enumerable.Range(0, count).Select(i => _middles[(int)((i + offset) / count * _middles.Length)])]);
        var links = PlanGenes.Read(genes);
        var borrowers = Lend(links, cuts, random);
        var (own, others, lent) = (ListsFor<PlacedLink>(count), ListsFor<PlacedLink>(count), ListsFor<int>(count));
        var frozen = new List<PlacedLink>();
        foreach (var link in links)
        {
            var region = cuts.RegionAt(Rows.MiddleOf(link.Window));
            var isFree = MayUse(link.Opening, region, cuts, borrowers) && Clip(link.Opening, cuts, region).Contains(link.Window);
            (isFree ? own[region] : frozen).Add(link);

            // A free link lies wholly in its own region, so only a score could make it concern another.
            if (isFree && _isSeparable[_table[link.Opening].Demand])
            {
                continue;
            }

            for (var other = 0; other < count; other++)
            {
                if (!(isFree && other == region) && Concerns(link, other, cuts, borrowers))
                {
                    others[other].Add(link);
                }
            }
        }

        foreach (var (subject, region) in borrowers.Index().Where(subject => subject.Item != Nobody))
        {
            lent[region].Add(subject);
        }

        return new Division(
            PlanGenes.Of([.. frozen]),
            [.. Enumerable.Range(0, count).Select(region => new Region(
                PlanGenes.Of([.. own[region]]),
                new Packer().Write(region).Write(cuts.Times).Write([.. lent[region]]).Write(PlanGenes.Of([.. others[region]]))
                    .ToBytes()))]);
    }

    /// <summary>The openings that a region may use, among the others' links, and how many regions there are.</summary>
    public (OpeningTable Table, int Regions) TableOf(Region region)
    {
        if (region.Context.Length == 0)
        {
            return (_table, 1);
        }

        var context = new Unpacker(region.Context);
        var (own, cuts, borrowers) = (context.ReadInt(), new Cuts(context.ReadInts()), new int[_table.SubjectCount]);
        Array.Fill(borrowers, Nobody);
        Array.ForEach(context.ReadInts(), subject => borrowers[subject] = own);
        var openings = new List<Opening>();
        foreach (var (demand, model) in _table.Models.Index())
        {
            for (var subject = 0; subject < model.SubjectCount; subject++)
            {
                if (model.Tuning.SharesSubjects || borrowers[_table.SubjectOf(demand, subject)] == own)
                {
                    AddOpenings(_table.OpeningsOf(demand, subject));
                }
            }
        }

        return (new OpeningTable(_table, [.. openings], PlanGenes.Read(context.ReadInts())), cuts.Times.Length);

        void AddOpenings(PositionRange range)
        {
            foreach (var opening in _table.Openings.AsSpan(range.From, range.Count))
            {
                if (MayUse(opening.Id, own, cuts, borrowers) && Clip(opening.Id, cuts, own) is var window
                    && window.Seconds >= opening.ShortestSeconds)
                {
                    openings.Add(window == opening.Window ? opening : opening with { Window = window });
                }
            }
        }
    }

    private static List<T>[] ListsFor<T>(int regions) => [.. Enumerable.Range(0, regions).Select(_ => new List<T>())];

    /// <summary>Whether a region must know of a link that it cannot change.</summary>
    private bool Concerns(PlacedLink link, int region, Cuts cuts, int[] borrowers)
    {
        var (opening, (before, after)) = (_table[link.Opening], _reaches[link.Opening]);
        var (held, (first, second)) = (link.Window.Widen(before, after), cuts.StretchesOf(region));
        return !_isSeparable[opening.Demand] || borrowers[_table.SubjectOf(opening)] == region
            || held.Overlaps(first) || (!second.IsEmpty && held.Overlaps(second));
    }

    private bool MayUse(int opening, int region, Cuts cuts, int[] borrowers) =>
        _table.Models[_table[opening].Demand] is { Tuning.SharesSubjects: true } model
            ? model.AnchorOf(_table[opening]) is not { } anchor || cuts.RegionAt(anchor) == region
            : borrowers[_table.SubjectOf(_table[opening])] == region;

    /// <summary>Each subject goes to the region of one of its links, or if it has none, of one of its openings.</summary>
    private int[] Lend(PlacedLink[] links, Cuts cuts, Rng random)
    {
        var (borrowers, seen) = (new int[_table.SubjectCount], new int[_table.SubjectCount]);
        foreach (var link in links)
        {
            var (subject, region) = (_table.SubjectOf(_table[link.Opening]), cuts.RegionAt(Rows.MiddleOf(link.Window)));
            if (random.Next(++seen[subject]) == 0)
            {
                borrowers[subject] = Clip(link.Opening, cuts, region).Contains(link.Window) ? region : Nobody;
            }
        }

        foreach (var (demand, model) in _table.Models.Index())
        {
            for (var own = 0; own < model.SubjectCount; own++)
            {
                if (seen[_table.SubjectOf(demand, own)] == 0 && _table.OpeningsOf(demand, own) is { Count: > 0 } openings)
                {
                    var window = _table[random.Next(openings.From, openings.To)].Window;
                    borrowers[_table.SubjectOf(demand, own)] = cuts.RegionAt(random.Next(window.Start, window.End));
                }
            }
        }

        return borrowers;
    }

    /// <summary>The part of an opening's window in which a link stays within a region. It may be empty.</summary>
    private TimeWindow Clip(int opening, Cuts cuts, int region)
    {
        var (window, (before, after)) = (_table[opening].Window, _reaches[opening]);
        var (first, second) = cuts.StretchesOf(region);
        var (one, other) = (window.Intersect(first.Widen(-before, -after)), window.Intersect(second.Widen(-before, -after)));
        return one.Seconds >= other.Seconds ? one : other;
    }

    /// <summary>
    /// Each region ends at its cut. The first also has what follows the last cut, so that all are alike in size.
    /// </summary>
    private readonly record struct Cuts(int[] Times)
    {
        public int RegionAt(int time) =>
            Times.AsSpan().IndexOfAnyInRange(time + 1, int.MaxValue) is >= 0 and var region ? region : 0;

        public (TimeWindow First, TimeWindow Second) StretchesOf(int region) => region == 0
            ? (new TimeWindow(-Rows.Far, Times[0]), new TimeWindow(Times[^1], Rows.Far))
            : (new TimeWindow(Times[region - 1], Times[region]), default);
    }
}
