using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>
/// All that a plan, or one region of it, is made from: every demand's openings, and the links that stay. It is immutable.
/// </summary>
public sealed class OpeningTable
{
    private readonly Opening[] _all;

    // Subjects are numbered through all demands. Each has its first opening here, and one more entry ends the last.
    private readonly int[] _firstSubject;
    private readonly int[] _firstOpening;
    private readonly Lazy<WindowIndex<int>[]> _byAntenna;
    private readonly Lazy<WindowIndex<int>[]> _byRow;

    /// <param name="finder">The one that found the models' openings.</param>
    public OpeningTable(World world, IReadOnlyList<IDemandModel> models, OpeningFinder finder)
        : this(
            world,
            models,
            [.. models.SelectMany((model, demand) => model.Openings.Select(opening => (opening, demand)))
                .Select((one, id) => one.opening with { Demand = one.demand, Id = id })],
            [.. models.SelectMany((model, demand) => model.Committed.Select(opening => opening with { Demand = demand }))],
            finder.RowCount)
    {
        WorksOutTurns = finder.Turns == Turns.Left && world.Antennas.Any(antenna => antenna.Slew is not null);
        OldPlan = new OldPlan(world.Commitments, this);
        Homes = OldPlan.Homes;
    }

    /// <summary>One region of a whole table.</summary>
    /// <param name="openings">Some of the whole's, perhaps with shorter windows, in the same order.</param>
    /// <param name="frozen">The other regions' links, in the whole's openings.</param>
    internal OpeningTable(OpeningTable whole, Opening[] openings, IEnumerable<PlacedLink> frozen)
        : this(whole.World, whole.Models, openings, [.. whole.Fixed, .. frozen.Select(whole.Freeze)], whole.RowCount)
    {
        (WorksOutTurns, OldPlan) = (whole.WorksOutTurns, whole.OldPlan);
        Homes = [.. whole.Homes.Select(home => home with { Opening = PositionOf(home.Opening) })
            .Where(home => home.Opening >= 0 && openings[home.Opening].Window.Contains(home.Window))];
    }

    private OpeningTable(
        World world, IReadOnlyList<IDemandModel> models, Opening[] openings, Opening[] fixedOpenings, int rowCount)
    {
        (World, Models, Openings, Fixed, RowCount) = (world, models, openings, fixedOpenings, rowCount);
        (_all, OldPlan, Homes) = ([.. openings, .. fixedOpenings], null!, []);
        MostHolds = _all.Select(opening => opening.Holds.Length).Append(1).Max();
        Span = _all.Length == 0 ? default : new(_all.Min(one => one.Window.Start), _all.Max(one => one.Window.End));
        ShortestHoldSeconds = openings.Select(opening => opening.ShortestHoldSeconds).DefaultIfEmpty().Min();
        _firstSubject = RunningTotals([.. models.Select(model => model.SubjectCount)]);
        var counts = new int[SubjectCount];
        Array.ForEach(openings, opening => counts[SubjectOf(opening)]++);
        _firstOpening = RunningTotals(counts);
        _byAntenna = new(() => IndexRows(world.Antennas.Count));
        _byRow = new(() => IndexRows(rowCount));
    }

    public World World { get; }

    public IReadOnlyList<IDemandModel> Models { get; }

    /// <summary>Those that a search may use, by demand and then by subject.</summary>
    public Opening[] Openings { get; }

    /// <summary>Each is filled by a link that stays. Their positions follow those of <see cref="Openings"/>.</summary>
    public Opening[] Fixed { get; }

    /// <summary>History and pins, which are in every plan.</summary>
    public Link[] FixedLinks => field ??=
        [.. Fixed.Where(opening => opening.Fixity == Fixity.Committed).SelectMany(opening => opening.LinksAt(opening.Window))];

    public int RowCount { get; }

    public int MostHolds { get; }

    /// <summary>From the start of the first opening to the end of the last, fixed or not.</summary>
    public TimeWindow Span { get; }

    /// <summary>No link holds an antenna for less.</summary>
    public int ShortestHoldSeconds { get; }

    public int SubjectCount => _firstSubject[^1];

    /// <summary>Whether a timeline has to work out each turn of an antenna, since the holds leave it out.</summary>
    public bool WorksOutTurns { get; }

    public OldPlan OldPlan { get; }

    /// <summary>The nearest place here for each booking of the old plan that can stay, in order of time.</summary>
    public PlacedLink[] Homes { get; }

    public Opening this[int position] => _all[position];

    /// <summary>The openings that hold a row.</summary>
    public WindowIndex<int> On(int row) => (row < World.Antennas.Count ? _byAntenna : _byRow).Value[row];

    /// <summary>Its number among all demands' subjects.</summary>
    public int SubjectOf(Opening opening) => SubjectOf(opening.Demand, opening.Subject);

    public int SubjectOf(int demand, int subject) => _firstSubject[demand] + subject;

    public PositionRange OpeningsOf(int demand) =>
        new(_firstOpening[_firstSubject[demand]], _firstOpening[_firstSubject[demand + 1]]);

    public PositionRange OpeningsOf(int demand, int subject) =>
        new(_firstOpening[SubjectOf(demand, subject)], _firstOpening[SubjectOf(demand, subject) + 1]);

    /// <summary>
    /// For a subject whose openings are in order of start: the position of the first at or after a time, or one past its last.
    /// </summary>
    public int FirstFrom(int demand, int subject, int time)
    {
        var (low, high) = OpeningsOf(demand, subject);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = _all[middle].Window.Start < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>The position here of one of the whole network's openings, or -1.</summary>
    public int PositionOf(int id)
    {
        if (id < Openings.Length && Openings[id].Id == id)
        {
            return id;
        }

        var (low, high) = (0, Openings.Length);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = Openings[middle].Id < id ? (middle + 1, high) : (low, middle);
        }

        return low < Openings.Length && Openings[low].Id == id ? low : -1;
    }

    /// <summary>The whole plan, with its history and its pins.</summary>
    public Link[] LinksOf(IEnumerable<PlacedLink> placements) =>
        [.. FixedLinks, .. placements.SelectMany(placement => Openings[placement.Opening].LinksAt(placement.Window))];

    /// <summary>The reverse of <see cref="LinksOf"/>. A link that no opening holds is left out.</summary>
    public PlacedLink[] PlacementsOf(IEnumerable<Link> links) =>
    [
        .. links.Except(FixedLinks).GroupBy(link => link with { Antenna = 0 }, link => link.Antenna).SelectMany(piece =>
            On(piece.First()).Overlapping(piece.Key.Window)
                .Where(position => Openings[position] is var opening && opening.LinkAt(0, piece.Key.Window) == piece.Key
                    && opening.Antennas.SequenceEqual(piece.Order()) && opening.Window.Contains(piece.Key.Window))
                .Select(position => new PlacedLink(position, piece.Key.Window))
                .Take(1)),
    ];

    private static int[] RunningTotals(int[] counts)
    {
        var totals = new int[counts.Length + 1];
        for (var i = 0; i < counts.Length; i++)
        {
            totals[i + 1] = totals[i] + counts[i];
        }

        return totals;
    }

    private Opening Freeze(PlacedLink link) => Openings[link.Opening] with { Window = link.Window, Fixity = Fixity.Frozen };

    private WindowIndex<int>[] IndexRows(int count) => WindowIndex.ByKey(
        count,
        Openings.SelectMany(
            (opening, i) => opening.Holds.Where(hold => hold.Row < count).Select(hold => (hold.Row, opening.Window, i))));
}
