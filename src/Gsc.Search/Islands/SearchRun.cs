using Gsc.Search.Algorithms;
using Gsc.Search.Cooperation;
using Gsc.Search.Fronts;
using Gsc.Search.Islands.Stopping;
using Gsc.Search.Problems;

namespace Gsc.Search.Islands;

/// <summary>
/// The coordinator's side of a search: it issues each epoch's orders, and absorbs the reports. It runs nothing itself and
/// reads no clock, so threads and clusters drive it alike. It is for one thread at a time.
/// </summary>
/// <remarks>
/// An <see cref="IDivisible"/> problem's run has three stages: its head start, its long walks, and the algorithm's own
/// epochs. Any other has only the last.
/// </remarks>
public sealed partial class SearchRun(IProblem problem, IAlgorithm algorithm, RunSettings settings)
{
    private readonly LongWalks? _walks =
        algorithm.Breeds && problem is IDivisible divisible ? new LongWalks(divisible, settings.Validated()) : null;

    private Pacing _pacing = Pacing.Start(settings.Validated(), problem.Defaults.PatienceEvaluations);
    private IslandState[] _islands = [.. Enumerable.Repeat(IslandState.Empty, settings.Islands)];
    private Milestone _milestone = Milestone.Start;
    private RunHistory _history = new([]);
    private TimeSpan _lastEpoch;

    // Both follow from the rest, and are kept because they take time with the size of the problem.
    private WalkTeam[]? _teams;
    private (Conclusion? From, Individual? Point) _ideal;

    public IProblem Problem => problem;

    /// <summary>With the budgets as any extensions have left them.</summary>
    public RunSettings Settings => _pacing.Settings;

    /// <summary>The epochs absorbed so far, which is the number of the next.</summary>
    public int Epoch { get; private set; }

    public long Evaluations { get; private set; }

    public TimeSpan Elapsed { get; private set; }

    /// <summary>The best so far, in lexicographic order. Where none is feasible, the one that violates least.</summary>
    public IReadOnlyList<Individual> Front { get; private set; } = [];

    public IReadOnlyList<Individual> Population =>
        [.. _islands.SelectMany(island => island.Population), .. _walks?.Positions ?? []];

    public Conclusion Conclusion { get; private set; } = Conclusion.None;

    public IReadOnlyList<HistoryPoint> History => _history.Points;

    public StopCause? Stopped => _pacing.Rule.Check(this);

    internal IReadOnlyList<IslandState> Islands => _islands;

    internal long LastImprovement => _milestone.Evaluations;

    internal Individual? Ideal => Front.Count == 0 ? null
        : (_ideal = _ideal.From == Conclusion ? _ideal : (Conclusion, problem.FindIdeal(Conclusion.Bounds))).Point;

    private double Progress => _pacing.Stretch(Evaluations, allowance: 0, Elapsed, TimeSpan.Zero).From;

    private TimeSpan? TimeLeft => Settings.TimeLimit - Elapsed;

    private bool NeedsHeadStart => _walks is not null && ((IDivisible)problem).HasHeadStart
        && (Front.Count == 0 || _walks.IsHeadStartWorthRepeating(TimeLeft));

    /// <summary>Empty unless the next epoch goes to the long walks.</summary>
    private WalkTeam[] Teams => _teams ??= _walks is not null && !NeedsHeadStart && Progress < 1 - _walks.Settings.BreedingShare
        ? _walks.FormTeams(Epoch, Progress, Front)
        : [];

    /// <summary>
    /// The same until reports are absorbed, and none once the run has stopped. An island gets no order where it is
    /// finished, or where too few evaluations are left to go round.
    /// </summary>
    public IReadOnlyList<EpochOrder> NextOrders()
    {
        if (Stopped is not null)
        {
            return [];
        }

        var orders = NeedsHeadStart ? [OrderFor(0, _pacing.Allowance(Evaluations, 1), (0, 0)) with { IsHeadStart = true }]
            : Teams.Length > 0 ? WalkOrders()
            : AlgorithmOrders();
        return [.. orders.Where(order => order.Allowance > 0)];
    }

    /// <summary>Ends the epoch. The reports may come in any order, and an island without one keeps its state.</summary>
    /// <param name="elapsed">How long this epoch took.</param>
    public void Absorb(IReadOnlyList<EpochReport> reports, TimeSpan elapsed)
    {
        EpochReport[] ordered = [.. reports.Where(report => report.Epoch == Epoch).DistinctBy(report => report.Island)];
        if (ordered.Length != reports.Count)
        {
            throw new ArgumentException($"Each report must be of epoch {Epoch}, and from a different island.", nameof(reports));
        }

        Array.Sort(ordered, (first, second) => first.Island.CompareTo(second.Island));
        var wasHeadStart = NeedsHeadStart;
        var fronts =
            wasHeadStart ? AbsorbHeadStart(ordered, elapsed) : Teams.Length > 0 ? AbsorbWalks(ordered) : AbsorbStates(ordered);
        var archive = new Archive(Settings.ArchiveCapacity);
        archive.AddRange(Front.Concat(fronts.SelectMany(island => island.Front)));
        foreach (var report in ordered)
        {
            Evaluations += report.Evaluations;
            Conclusion = report.Conclusion is { Bounds.Count: 0, Refutation: [] } ? Conclusion : report.Conclusion;
        }

        (Epoch, Elapsed, Front, _teams) = (Epoch + 1, Elapsed + elapsed, archive.ToFront(), null);
        _lastEpoch = wasHeadStart ? TimeSpan.Zero : elapsed;
        _milestone = _milestone.After(Evaluations, Front, Ideal);
        _history = _history.After(Epoch, fronts.Where(island => island.Front.Count > 0).Select(ToHistory));
    }

    /// <summary>Adds to the budgets, and lets a stopped run go on. With neither, it goes on until it stagnates afresh.</summary>
    public void Extend(long? evaluations, TimeSpan? time)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(evaluations ?? 1, nameof(evaluations));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(time?.Ticks ?? 1, nameof(time));
        _pacing = _pacing.Extend(Evaluations, Elapsed, evaluations, time);
        _milestone = _milestone with { Evaluations = Evaluations };
        (_islands, _teams) = (Array.ConvertAll(_islands, island => island with { IsFinished = false }), null);
    }

    private static long Portion(long total, int parts, int index) => (total / parts) + (index < total % parts ? 1 : 0);

    private static IslandFront[] FrontsOf(EpochReport[] reports) =>
        Array.ConvertAll(reports, report => new IslandFront(report.Island, report.Front));

    private EpochOrder OrderFor(int island, long allowance, (double From, double To) stretch) => new(
        Settings.Seed,
        island,
        _islands.Length,
        Epoch,
        IslandState.Empty,
        Immigrants: [],
        PopulationSize: (int)Math.Max(1, Portion(Settings.Population, _islands.Length, island)),
        Settings.ArchiveCapacity,
        allowance,
        stretch,
        TimeLeft,
        Budget: Settings.Evaluations);

    private IEnumerable<EpochOrder> WalkOrders()
    {
        var parts = Teams.SelectMany(team => team.Orders).ToList();
        var allowance = _pacing.WalkAllowance(Evaluations, Elapsed, _islands.Length, _walks!.Settings.ShortestEpochShare);
        allowance = Math.Max(1, (long)(allowance * ((double)parts.Count / _islands.Length)));

        // The walks' last epoch is cut short, but never so far that a run in time would creep up on its end.
        var (from, to) = _pacing.Stretch(Evaluations, allowance, Elapsed, _lastEpoch);
        var end = 1 - _walks.Settings.BreedingShare;
        var share = to > end ? Math.Max(0.25, (end - from) / (to - from)) : 1;
        allowance = (long)Math.Ceiling(share * allowance);
        return parts.Select((part, place) =>
            OrderFor(part.Island, Portion(allowance, parts.Count, place), (from, Math.Min(to, end))) with { Walk = part.Order });
    }

    private IEnumerable<EpochOrder> AlgorithmOrders()
    {
        var breeders = _islands[..Math.Min(_islands.Length, _walks?.Settings.MostBreedingIslands ?? int.MaxValue)];
        int[] working = [.. Enumerable.Range(0, breeders.Length).Where(island => !breeders[island].IsFinished)];
        var allowance = _pacing.Allowance(Evaluations, working.Length);
        var stretch = _pacing.Stretch(Evaluations, allowance, Elapsed, _lastEpoch);
        var immigrants = Settings.Migration.Route(breeders, Settings.Seed, Epoch);
        return working.Select((island, place) =>
        {
            var order = OrderFor(island, Portion(allowance, working.Length, place), stretch);

            // What the long walks found reaches the islands by way of the front.
            var found = _walks is null || Front.Count == 0 ? [] : Thinning.Thin(Front, order.PopulationSize);
            return order with { State = breeders[island], Immigrants = [.. immigrants[island], .. found] };
        });
    }

    private IslandFront[] AbsorbHeadStart(EpochReport[] reports, TimeSpan elapsed)
    {
        var report = reports.FirstOrDefault();
        _walks!.Begin(report?.Guidance ?? [], report is { WasInterrupted: false } ? TimeLeft : TimeSpan.Zero);
        _pacing = _pacing with { Outset = (Elapsed + elapsed, Evaluations) };
        return FrontsOf(reports);
    }

    private IslandFront[] AbsorbWalks(EpochReport[] reports)
    {
        var walked =
            reports.Where(report => report.Walk is not null).ToDictionary(report => report.Island, report => report.Walk!);
        var joined = new Dictionary<int, Individual>();
        foreach (var team in Teams)
        {
            if (_walks!.Join(team, walked) is { } position)
            {
                Array.ForEach(team.Islands, island => joined[island] = position);
            }
        }

        return Array.ConvertAll(reports, report => new IslandFront(
            report.Island, report.Front.Count == 0 && joined.TryGetValue(report.Island, out var whole) ? [whole] : report.Front));
    }

    private IslandFront[] AbsorbStates(EpochReport[] reports)
    {
        Array.ForEach(reports, report => _islands[report.Island] = report.State);
        return FrontsOf(reports);
    }

    private HistoryPoint ToHistory(IslandFront island) =>
        new(island.Island, Epoch, Evaluations, Elapsed, island.Front[0].IsFeasible, ObjectiveBox.Around(island.Front).Least);

    /// <summary>The best whole solutions that an island had a part in, in one epoch.</summary>
    private readonly record struct IslandFront(int Island, IReadOnlyList<Individual> Front);
}
