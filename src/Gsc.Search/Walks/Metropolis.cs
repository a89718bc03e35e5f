using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>A walk that keeps every move that is no worse, and a worse one by a chance that grows with the temperature.</summary>
internal sealed class Metropolis(INeighbourhood neighbourhood, RecordKeeper keeper, SearchContext context)
{
    // The temperature, the clock and the budget are looked at once in so many moves.
    private const int Stride = 64;

    /// <summary>Geometric cooling.</summary>
    public static double Temperature((double Hot, double Cold) range, double progress) =>
        range.Hot > 0 ? range.Hot * Math.Pow(range.Cold / range.Hot, Math.Clamp(progress, 0, 1)) : 0;

    /// <summary>Makes so many moves, or as many as the epoch has left.</summary>
    public void Walk(long moves, Func<double> temperature)
    {
        for (var left = moves; left > 0 && context.Left > 0; left -= Stride)
        {
            Step((int)Math.Min(Stride, Math.Min(left, context.Left)), temperature());
        }
    }

    // Beyond 20 temperatures the chance is two in a billion, and not worth an exponential.
    private static bool Accepts(double rise, double temperature, Rng random) =>
        rise < 20 * temperature && random.Chance(Math.Exp(-rise / temperature));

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
            else if (next > energy && keeper.Wants(energy))
            {
                // The way back to the record costs this one move.
                neighbourhood.Undo();
                keeper.Take();
            }
            else
            {
                neighbourhood.Keep();
                energy = next;
            }
        }
    }
}
