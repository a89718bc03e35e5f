using Gsc.Search.Fronts;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Cooperation;

/// <summary>The coordinator's side of a run's long walks: where each stands, and which islands take it further.</summary>
internal sealed class LongWalks
{
    // From here on, a walk that stands behind the front moves to it. Sooner, the walks would all become one.
    private const double AdoptionFrom = 0.6;

    // Where penalties have brought no solution within its limits by now, the limits become hard for the rest of the run.
    private const double HardLimitsFrom = 0.6;

    // A head start is found again once an extension would give it more than so many times the time that it had.
    private const int WorthwhileTimeFactor = 2;

    private readonly IDivisible _problem;
    private readonly RunSettings _settings;
    private readonly double[][] _directions;

    // The walks in the order in which islands are dealt to them.
    private readonly int[] _rota;
    private LongWalk[] _walks;
    private byte[] _guidance = [];

    // Null where nothing hurried the head start.
    private TimeSpan? _headStartTimeLeft;

    public LongWalks(IDivisible problem, RunSettings settings)
    {
        (_problem, _settings) = (problem, settings);
        var wanted = problem.Walks.Directions;
        if (settings.Migration.Topology == MigrationTopology.None)
        {
            _rota = [.. Enumerable.Range(0, settings.Islands)];
            _directions = Array.ConvertAll(_rota, island => wanted[island % wanted.Count]);
        }
        else
        {
            _directions = [.. wanted.DistinctBy(direction => string.Join(' ', direction))];
            _rota = [.. wanted.Select(direction => Array.FindIndex(_directions, known => known.SequenceEqual(direction)))];
        }

        _walks = Array.ConvertAll(_directions, _ => LongWalk.Unbegun);
    }

    public WalkSettings Settings => _problem.Walks;

    public IEnumerable<Individual> Positions => _walks.Select(walk => walk.Position).OfType<Individual>();

    public void Read(Unpacker bytes)
    {
        (_guidance, _headStartTimeLeft) = (bytes.ReadBytes(), bytes.ReadOptionalTime());
        _walks = bytes.ReadList(() => LongWalk.Read(bytes));
    }

    public void Write(Packer bytes) =>
        bytes.Write(_guidance).WriteOptional(_headStartTimeLeft).Write(_walks, walk => walk.Write(bytes));

    /// <summary>Has every walk start from the front, which a head start has just reached.</summary>
    /// <param name="timeLeft">What the head start had: zero if it was cancelled, and null if there was no time limit.</param>
    public void Begin(byte[] guidance, TimeSpan? timeLeft)
    {
        (_guidance, _headStartTimeLeft) = (guidance, timeLeft);
        Array.Fill(_walks, LongWalk.Unbegun);
    }

    /// <summary>Walks do not make up for a hurried head start, so a run that gets much more time has another.</summary>
    public bool IsHeadStartWorthRepeating(TimeSpan? timeLeft) =>
        _headStartTimeLeft is { } had && (timeLeft is not { } has || has / WorthwhileTimeFactor > had);

    /// <summary>The same arguments give the same teams.</summary>
    public WalkTeam[] FormTeams(int epoch, double progress, IReadOnlyList<Individual> front)
    {
        var islands = Enumerable.Range(0, _settings.Islands);
        if (_settings.Migration.Topology != MigrationTopology.None && progress < Settings.SharedShare)
        {
            double[] mean = [.. _directions[0].Select((_, i) => _directions.Average(direction => direction[i]))];
            return [FormTeam(0, [.. islands], epoch, progress, front) with { Direction = mean, IsShared = true }];
        }

        return
        [
            .. islands.GroupBy(island => _rota[(((long)epoch * _settings.Islands) + island) % _rota.Length])
                .Select(team => FormTeam(team.Key, [.. team], epoch, progress, front)),
        ];
    }

    /// <returns>The walk's new position, or null where none of its islands has reported.</returns>
    public Individual? Join(WalkTeam team, IReadOnlyDictionary<int, WalkReport> reportOfIsland)
    {
        if (team.Join(_problem, reportOfIsland) is not { } walk)
        {
            return null;
        }

        (team.IsShared ? _walks : _walks.AsSpan(team.Walk, 1)).Fill(walk);
        return walk.Position;
    }

    /// <summary>Each objective is scaled to its range on the front.</summary>
    private static Individual BestToward(double[] direction, IReadOnlyList<Individual> front)
    {
        var box = ObjectiveBox.Around(front);
        return front.MinBy(member =>
            direction.Select((weight, i) => box.Range(i) > 0 ? weight * member.Objectives[i] / box.Range(i) : 0).Sum())!;
    }

    private WalkTeam FormTeam(int walk, int[] islands, int epoch, double progress, IReadOnlyList<Individual> front)
    {
        var isOutside = progress >= HardLimitsFrom && front is [{ Standing.Excess: > 0 }, ..];
        var penalties = Array.ConvertAll(_walks[walk].Penalties, price => isOutside ? double.PositiveInfinity : price);
        var start = StartOf(walk, progress, front);

        // A first solution may take long and much memory, so only one island makes it.
        var division = start is null
            ? null
            : _problem.Divide(start.Genes, islands.Length, _guidance, new Rng(_settings.Seed, epoch, walk, islands.Length));
        return new WalkTeam(walk, _directions[walk], start is null ? islands[..1] : islands, division, penalties);
    }

    private Individual? StartOf(int walk, double progress, IReadOnlyList<Individual> front)
    {
        // A walk crosses its limits all the time, so being outside one is no reason to leave.
        var position = _walks[walk].Position;
        var adopts = front.Count > 0 && (position is null
            || (progress >= AdoptionFrom && _settings.Migration.Topology != MigrationTopology.None
                && front[0].Standing < position.Standing with { Excess = front[0].Standing.Excess }));
        return adopts ? BestToward(_directions[walk], front) : position;
    }
}
