using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Search.Tests.Samples;

/// <summary>A knapsack with one or more kinds of value. A move toggles an item, and throws others out until all fit.</summary>
internal sealed class Knapsack : IDivisible
{
    private const int Items = 60;
    private const int Capacity = 400;

    private readonly int[] _sizes;
    private readonly int[][] _values;

    public Knapsack(int objectives)
    {
        var random = new Rng(7);
        _sizes = Draw();
        _values = [.. Enumerable.Range(0, objectives).Select(_ => Draw())];

        int[] Draw() => [.. Enumerable.Range(0, Items).Select(_ => random.Next(5, 50))];
    }

    public int ObjectiveCount => _values.Length;

    public SearchDefaults Defaults => new(Islands: 2, Population: 12, EpochEvaluations: 2000, PatienceEvaluations: 20_000);

    public (double Hot, double Cold) Temperatures => (15, 1);

    public WalkSettings Walks => new([.. Enumerable.Range(0, ObjectiveCount).Select(own =>
        Enumerable.Range(0, ObjectiveCount).Select(i => i == own ? 0.99 : 0.01 / ObjectiveCount).ToArray())]);

    public int Snapshots { get; private set; }

    /// <summary>By dynamic programming, and negated as the objectives are.</summary>
    public double Optimum(int objective)
    {
        var best = new int[Capacity + 1];
        for (var item = 0; item < Items; item++)
        {
            for (var room = Capacity; room >= _sizes[item]; room--)
            {
                best[room] = Math.Max(best[room], best[room - _sizes[item]] + _values[objective][item]);
            }
        }

        return -best[Capacity];
    }

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => new ShortWalkBreeder(this);

    public INeighbourhood CreateNeighbourhood() => new Packing(this);

    private sealed class Packing(Knapsack sack) : INeighbourhood
    {
        private readonly int[] _taken = new int[Items];
        private readonly int[] _kept = new int[Items];
        private double[] _worth = new double[Items];

        public Energy Energy { get; private set; }

        public int MoveSubject { get; private set; }

        public void Aim(ReadOnlySpan<double> direction)
        {
            var weights = direction.ToArray();
            _worth = [.. Enumerable.Range(0, Items).Select(item => weights.Select((w, i) => w * sack._values[i][item]).Sum())];
            Rescore();
        }

        public void Construct(Rng random) => Load(new int[Items]);

        public void Load(ReadOnlySpan<int> genes)
        {
            genes.CopyTo(_kept);
            Undo();
        }

        public void Move(Rng random)
        {
            _taken[MoveSubject = random.Next(Items)] ^= 1;
            for (var excess = Total(sack._sizes) - Capacity; excess > 0;)
            {
                var item = random.Next(Items);
                if (item != MoveSubject)
                {
                    excess -= _taken[item] * sack._sizes[item];
                    _taken[item] = 0;
                }
            }

            Rescore();
        }

        public void Keep() => _taken.CopyTo(_kept, 0);

        public void Undo()
        {
            _kept.CopyTo(_taken, 0);
            Rescore();
        }

        public Individual Snapshot()
        {
            sack.Snapshots++;
            return new Individual([.. _taken], [.. sack._values.Select(values => -(double)Total(values))]);
        }

        private void Rescore()
        {
            var energy = 0.0;
            for (var item = 0; item < Items; item++)
            {
                energy -= _taken[item] * _worth[item];
            }

            Energy = new(default, energy);
        }

        private int Total(int[] amounts)
        {
            var total = 0;
            for (var item = 0; item < Items; item++)
            {
                total += _taken[item] * amounts[item];
            }

            return total;
        }
    }
}
