using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>
/// Ruin and recreate: a move lifts a few bookings around one moment and inserts them again, with the cancelled passes
/// nearby. That is how a pass is moved to another antenna, shaved, cancelled or brought back.
/// </summary>
internal sealed class SharingNeighbourhood : INeighbourhood
{
    private readonly SharingTable _table;
    private readonly IReadOnlyList<Score> _objectives;
    private readonly int[][] _antennasOf;
    private readonly SharingBoard _board;
    private readonly Shaver _shaver;
    private readonly Inserter _inserter;
    private readonly List<(int Pass, int Antenna)> _lifted = [];

    public SharingNeighbourhood(SharingTable table, IReadOnlyList<Score> objectives)
    {
        (_table, _objectives, _board) = (table, objectives, new SharingBoard(table));
        _antennasOf = [.. table.Demand.World.Sites.Select(site => site.Antennas)];
        _shaver = new Shaver(table, _board);
        _inserter = new Inserter(table, _board, _shaver);
    }

    public Energy Energy => new(new ScoreLevels(Changes: _board.Totals.Changed), _inserter.Weights.Energy(_board.Totals));

    public int MoveSubject { get; private set; }

    public void Aim(ReadOnlySpan<double> direction) =>
        _inserter.Weights = SharingWeights.Of(_table.Demand, _objectives, direction);

    public void Construct(Rng random) => Construct(random, CancellationToken.None);

    public void Construct(SearchContext context) => Construct(context.Random, context.Interruption);

    /// <summary>Inserts the old plan's passes, then the others by priority and by end, until it is interrupted.</summary>
    public void Construct(Rng random, CancellationToken interruption)
    {
        _board.Load([]);
        var passes = _table.Passes;
        var order = Enumerable.Range(0, passes.Length)
            .OrderBy(i => (passes[i].Previous is null, passes[i].Priority, passes[i].Window.End))
            .TakeWhile(i => passes[i].Previous is not null || !interruption.IsCancellationRequested);
        foreach (var pass in order)
        {
            _inserter.TryInsert(pass, Link.None, noise: 0, random);
        }

        _shaver.Settle();
        _board.Keep();
    }

    public void Load(ReadOnlySpan<int> genes) => _board.Load(genes);

    public void Move(Rng random)
    {
        if (_table.Passes.Length == 0)
        {
            return;
        }

        MoveSubject = random.Next(_table.Passes.Length);
        var pass = _table.Passes[MoveSubject];
        var (antennas, pivot) = (_antennasOf[pass.Site], 2 * random.Next(pass.Window.Start, pass.Window.End));
        _lifted.Clear();
        if (antennas.Length > 1 && random.Chance(SharingTuning.ExchangeShare))
        {
            LiftForExchange(antennas, pivot, random);
        }
        else
        {
            LiftAround(antennas, pivot, random);
        }

        var noise = random.Chance(SharingTuning.WildShare)
            ? SharingTuning.WildNoiseSeconds
            : SharingTuning.NoiseSeconds * random.NextDouble();
        foreach (var (lifted, antenna) in _lifted)
        {
            _ = _board[lifted].IsBooked
                || _inserter.TryInsert(lifted, antenna, noise, random)
                || (antenna != Link.None && _inserter.TryInsert(lifted, Link.None, noise, random));
        }

        _shaver.Settle();
    }

    public void Keep() => _board.Keep();

    public void Undo() => _board.Undo();

    public Individual Snapshot() => new(
        _board.ToGenes(),
        [.. _objectives.Select(score => score.Minimised(ValueOf(score, _board.Totals)))],
        Energy.Standing,
        SharingWeights.TieBreak(_board.Totals));

    private double ValueOf(Score score, SharingTotals totals) =>
        score == SharingScores.Cancelled ? totals.Cancelled
        : score == SharingScores.ConnectedHours ? Seconds.ToHours(totals.ConnectedSeconds)
        : score == SharingScores.ShavedHours ? Seconds.ToHours(_table.Demand.VisibleSeconds - totals.ConnectedSeconds)
        : score == SharingScores.Assignment ? totals.HalfPoints / 2.0
        : SharingScores.MeritOf(_table.Demand.Gamma, totals.HalfPoints / 2.0, totals.ConnectedSeconds);

    /// <summary>Two antennas trade their next few bookings.</summary>
    private void LiftForExchange(int[] antennas, int pivot, Rng random)
    {
        var first = random.Next(antennas.Length);
        var (one, other) = (antennas[first], antennas[(first + random.Next(1, antennas.Length)) % antennas.Length]);
        var count = random.Next(1, SharingTuning.LongestExchange + 1);
        LiftString(_board.Around(one, MoveSubject, pivot).After, count, other);
        LiftString(_board.Around(other, MoveSubject, pivot).After, count + random.Next(-1, 2), one);
    }

    private void LiftAround(int[] antennas, int pivot, Rng random)
    {
        Lift(MoveSubject, Link.None);
        for (var strings = random.Next(Math.Min(antennas.Length, SharingTuning.MostStrings) + 1); strings > 0; strings--)
        {
            var (before, after) = _board.Around(random.Pick<int>(antennas), MoveSubject, pivot);
            var first = before >= 0 && (after < 0 || random.Chance(SharingTuning.EarlierShare)) ? before : after;
            LiftString(first, random.Next(1, SharingTuning.LongestString + 1), Link.None);
        }

        var site = _table.OfSite[_table.Passes[MoveSubject].Site];
        var from = Math.Max(site.From, MoveSubject - SharingTuning.CancelledReach);
        var to = Math.Min(site.To, MoveSubject + SharingTuning.CancelledReach);
        for (var near = from; near < to; near++)
        {
            if (!_board[near].IsBooked && !_lifted.Contains((near, Link.None)))
            {
                Lift(near, Link.None);
            }
        }

        for (var (i, count) = (0, _lifted.Count); i < count; i++)
        {
            foreach (var rival in _table.Passes[_lifted[i].Pass].Rivals)
            {
                if (random.Chance(0.5))
                {
                    Lift(rival, Link.None);
                }
            }
        }

        random.Shuffle(CollectionsMarshal.AsSpan(_lifted));
    }

    private void LiftString(int pass, int count, int destination)
    {
        for (; pass >= 0 && count > 0; count--)
        {
            var next = _board[pass].After;
            Lift(pass, destination);
            pass = next;
        }
    }

    private void Lift(int pass, int destination)
    {
        if (_board[pass].IsBooked)
        {
            _board.Cancel(pass);
        }

        _lifted.Add((pass, destination));
    }
}
