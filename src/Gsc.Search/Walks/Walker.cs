using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>Walks a neighbourhood by the Metropolis rule, and keeps the best state that it leaves behind.</summary>
internal sealed class Walker(INeighbourhood neighbourhood, SearchContext context)
{
    // The temperature, the clock and the budget are looked at once in so many moves.
    private const int Stride = 64;

    // A snapshot costs about as much for each gene as a small part of a move does.
    private const int MovesPerSnapshotGene = 2;

    private long _nextSnapshot = context.Spent;
    private bool _isAtRecord;

    /// <summary>The least energy of any state that was kept.</summary>
    public double Record { get; set; } = double.PositiveInfinity;

    /// <summary>The state that set the record, where this walker set it.</summary>
    public Individual? Best { get; private set; }

    /// <summary>Geometric cooling.</summary>
    public static double Temperature((double Hot, double Cold) range, double progress) =>
        range.Hot > 0 ? range.Hot * Math.Pow(range.Cold / range.Hot, Math.Clamp(progress, 0, 1)) : 0;

    /// <summary>Makes so many moves, or as many as the epoch has left, and returns the state where it stops.</summary>
    public Individual Walk(long moves, Func<double> temperature)
    {
        _isAtRecord = neighbourhood.Energy < Record;
        for (var left = moves; left > 0 && context.Left > 0; left -= Stride)
        {
            Step((int)Math.Min(Stride, Math.Min(left, context.Left)), temperature());
        }

        var last = neighbourhood.Snapshot();
        if (neighbourhood.Energy <= Record)
        {
            (Best, Record) = (last, neighbourhood.Energy);
        }

        return last;
    }

    private void Step(int moves, double temperature)
    {
        var random = context.Random;
        var energy = neighbourhood.Energy;
        for (var i = 0; i < moves; i++)
        {
            neighbourhood.Move(random);
            context.Spend();
            var next = neighbourhood.Energy;
            if (next > energy && !Accepts(next - energy, temperature, random))
            {
                neighbourhood.Undo();
            }
            else if (next > energy && _isAtRecord && context.Spent >= _nextSnapshot)
            {
                // A record is worth a snapshot only as the walk leaves it. That costs this one move.
                neighbourhood.Undo();
                (Best, Record, _isAtRecord) = (neighbourhood.Snapshot(), energy, false);
                _nextSnapshot += (long)Best.Genes.Length * MovesPerSnapshotGene;
            }
            else
            {
                neighbourhood.Keep();
                energy = next;
                _isAtRecord = energy < Record;
            }
        }
    }

    // Beyond 20 temperatures the chance is two in a billion, and not worth an exponential.
    private static bool Accepts(double rise, double temperature, Rng random) =>
        rise < 20 * temperature && random.Chance(Math.Exp(-rise / temperature));
}
