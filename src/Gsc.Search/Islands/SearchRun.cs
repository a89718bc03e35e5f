using Gsc.Search.Algorithms;
using Gsc.Search.Fronts;
using Gsc.Search.Islands.Stopping;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>
/// The coordinator's side of a search: it issues each epoch's orders, and absorbs the reports. It runs nothing itself
/// and reads no clock, so threads and clusters drive it alike. It is for one thread at a time.
/// </summary>
public sealed class SearchRun(IProblem problem, RunSettings settings)
{
    private const int FormatVersion = 1;

    private Pacing _pacing = Pacing.Start(settings.Validated(), problem.Defaults.PatienceEvaluations);
    private IslandState[] _islands = [.. Enumerable.Repeat(IslandState.Empty, settings.Islands)];
    private Milestone _milestone = Milestone.Start;
    private RunHistory _history = new([]);
    private TimeSpan _lastEpoch;

    public IProblem Problem => problem;

    /// <summary>With the budgets as any extensions have left them.</summary>
    public RunSettings Settings => _pacing.Settings;

    /// <summary>The epochs absorbed so far, which is the number of the next.</summary>
    public int Epoch { get; private set; }

    public long Evaluations { get; private set; }

    public TimeSpan Elapsed { get; private set; }

    /// <summary>The best so far, in lexicographic order. Where none is feasible, the one that violates least.</summary>
    public IReadOnlyList<Individual> Front { get; private set; } = [];

    public IReadOnlyList<Individual> Population => [.. _islands.SelectMany(island => island.Population)];

    /// <summary>What the algorithm has established, such as bounds; empty for most.</summary>
    public byte[] Conclusion => _islands.Select(island => island.Conclusion).FirstOrDefault(bytes => bytes.Length > 0, []);

    public IReadOnlyList<HistoryPoint> History => _history.Points;

    public StopCause? Stopped => _pacing.Rule.Check(this);

    internal IReadOnlyList<IslandState> Islands => _islands;

    internal long LastImprovement => _milestone.Evaluations;

    /// <exception cref="InvalidDataException">The bytes are damaged, or of another format.</exception>
    public static SearchRun FromBytes(IProblem problem, byte[] bytes)
    {
        var from = new Unpacker(bytes).ExpectVersion(FormatVersion);
        var pacing = Pacing.Read(from);
        return new SearchRun(problem, pacing.Settings)
        {
            _pacing = pacing,
            Epoch = from.ReadInt(),
            Evaluations = from.ReadLong(),
            Elapsed = from.ReadTime(),
            _lastEpoch = from.ReadTime(),
            Front = from.ReadIndividuals(),
            _islands = from.ReadList(() => IslandState.Read(from)),
            _milestone = Milestone.Read(from),
            _history = RunHistory.Read(from),
        };
    }

    public byte[] ToBytes()
    {
        var to = new Packer().Write(FormatVersion);
        _pacing.Write(to);
        to.Write(Epoch).Write(Evaluations).Write(Elapsed).Write(_lastEpoch).Write(Front);
        to.Write(_islands, island => island.Write(to));
        _milestone.Write(to);
        _history.Write(to);
        return to.ToBytes();
    }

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

        int[] working = [.. Enumerable.Range(0, _islands.Length).Where(island => !_islands[island].IsFinished)];
        var allowance = _pacing.Allowance(Evaluations, working.Length);
        var stretch = _pacing.Stretch(Evaluations, allowance, Elapsed, _lastEpoch);
        var immigrants = Settings.Migration.Route(_islands, Settings.Seed, Epoch);
        var orders = working.Select((island, place) => new EpochOrder(
            Settings.Seed,
            island,
            _islands.Length,
            Epoch,
            _islands[island],
            immigrants[island],
            PopulationSize: (int)Math.Max(1, Portion(Settings.Population, _islands.Length, island)),
            Settings.ArchiveCapacity,
            Allowance: Portion(allowance, working.Length, place),
            stretch,
            TimeLeft: Settings.TimeLimit - Elapsed,
            Budget: Settings.Evaluations));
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
        var archive = new Archive(Settings.ArchiveCapacity);
        archive.AddRange(Front);
        foreach (var report in ordered)
        {
            _islands[report.Island] = report.State;
            Evaluations += report.Evaluations;
            archive.AddRange(report.Front);
        }

        (Epoch, Elapsed, _lastEpoch, Front) = (Epoch + 1, Elapsed + elapsed, elapsed, archive.ToFront());
        _milestone = _milestone.After(Evaluations, Front);
        _history = _history.After(Epoch, ordered.Where(report => report.Front.Count > 0).Select(ToHistory));
    }

    /// <summary>Adds to the budgets, and lets a stopped run go on. With neither, it goes on until it stagnates afresh.</summary>
    public void Extend(long? evaluations, TimeSpan? time)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(evaluations ?? 1, nameof(evaluations));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(time?.Ticks ?? 1, nameof(time));
        _pacing = _pacing.Extend(Evaluations, Elapsed, evaluations, time);
        _milestone = _milestone with { Evaluations = Evaluations };
        _islands = Array.ConvertAll(_islands, island => island with { IsFinished = false });
    }

    private static long Portion(long total, int parts, int index) => (total / parts) + (index < total % parts ? 1 : 0);

    private HistoryPoint ToHistory(EpochReport report) =>
        new(report.Island, Epoch, Evaluations, Elapsed, report.Front[0].IsFeasible, ObjectiveBox.Around(report.Front).Least);
}
