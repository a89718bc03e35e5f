using Gsc.Search.Storage;

namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>
/// Pheromone on the edges between assignments, as a share of the most that an edge may hold. All start at the most and fade
/// alike, so only the edges that were reinforced are stored.
/// </summary>
internal sealed class Trails
{
    private const double Evaporation = 0.5;
    private const double Least = 0.01;

    private readonly SortedDictionary<(int From, int To), double> _reinforced = [];
    private double _elsewhere = 1;
    private double _bestFitness;
    private (int[] Path, double Fitness) _bestOfRound = ([], 0);

    public int AntsSinceUpdate { get; private set; }

    public static Trails Read(byte[] memory)
    {
        if (memory.Length == 0)
        {
            return new Trails();
        }

        var bytes = new Unpacker(memory);
        var trails = new Trails
        {
            _elsewhere = bytes.ReadDouble(),
            _bestFitness = bytes.ReadDouble(),
            _bestOfRound = (bytes.ReadInts(), bytes.ReadDouble()),
            AntsSinceUpdate = bytes.ReadInt(),
        };
        foreach (var (edge, level) in bytes.ReadList(() => ((bytes.ReadInt(), bytes.ReadInt()), bytes.ReadDouble())))
        {
            trails._reinforced[edge] = level;
        }

        return trails;
    }

    public byte[] ToBytes()
    {
        var bytes = new Packer().Write(_elsewhere).Write(_bestFitness)
            .Write(_bestOfRound.Path).Write(_bestOfRound.Fitness).Write(AntsSinceUpdate);
        bytes.Write(_reinforced.ToList(), edge => bytes.Write(edge.Key.From).Write(edge.Key.To).Write(edge.Value));
        return bytes.ToBytes();
    }

    public double Between(int from, int to) => _reinforced.GetValueOrDefault((from, to), _elsewhere);

    public void Consider(List<int> path, double fitness)
    {
        AntsSinceUpdate++;
        _bestOfRound = fitness > _bestOfRound.Fitness ? ([.. path], fitness) : _bestOfRound;
        _bestFitness = Math.Max(_bestFitness, fitness);
    }

    /// <summary>Ends a round. The most is the level that the best path ever would reach, were it reinforced each time.</summary>
    public void Update()
    {
        _elsewhere = Math.Max(Least, _elsewhere * (1 - Evaporation));
        foreach (var (edge, level) in _reinforced.ToList())
        {
            _reinforced[edge] = level * (1 - Evaporation);
            if (_reinforced[edge] <= _elsewhere)
            {
                _reinforced.Remove(edge);
            }
        }

        foreach (var (from, to) in _bestOfRound.Path.Zip(_bestOfRound.Path.Skip(1)))
        {
            _reinforced[(from, to)] = Math.Min(1, Between(from, to) + (Evaporation * _bestOfRound.Fitness / _bestFitness));
        }

        (_bestOfRound, AntsSinceUpdate) = (([], 0), 0);
    }
}
