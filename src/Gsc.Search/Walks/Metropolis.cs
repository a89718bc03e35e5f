using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>
/// A walk that keeps every move that is no worse, and a worse one by a chance that grows with the temperature. At no finite
/// temperature does it keep one that worsens its standing.
/// </summary>
public sealed class Metropolis
{
    // The temperature, the penalties, the clock and the budget are looked at once in so many moves.
    private const int Stride = 64;

    private readonly INeighbourhood _neighbourhood;
    private readonly RecordKeeper? _keeper;
    private readonly SearchContext _context;

    internal Metropolis(INeighbourhood neighbourhood, RecordKeeper? keeper, SearchContext context) =>
        (_neighbourhood, _keeper, _context) = (neighbourhood, keeper, context);

    /// <summary>Geometric cooling.</summary>
    public static double Temperature((double Hot, double Cold) range, double progress) =>
        range.Hot > 0 ? range.Hot * Math.Pow(range.Cold / range.Hot, Math.Clamp(progress, 0, 1)) : 0;

    /// <summary>Beyond 20 temperatures the chance is two in a billion, and not worth an exponential.</summary>
    public static bool Accepts(double rise, double temperature, Rng random) =>
        rise <= 0 || double.IsPositiveInfinity(temperature)
        || (rise < 20 * temperature && random.Chance(Math.Exp(-rise / temperature)));

    /// <summary>Makes so many moves, or as many as the epoch has left.</summary>
    internal void Walk(long moves, Func<double> temperature)
    {
        for (var left = moves; left > 0 && _context.Left > 0; left -= Stride)
        {
            Step((int)Math.Min(Stride, Math.Min(left, _context.Left)), temperature());
            _neighbourhood.AdaptPenalties();
        }
    }

    private void Step(int moves, double temperature)
    {
        var (walk, random) = (_neighbourhood, _context.Random);
        var (energy, unpenalised) = (walk.Energy, walk.UnpenalisedEnergy);
        for (var i = 0; i < moves; i++)
        {
            walk.Move(random);
            _context.Spend();
            var next = walk.Energy;
            if (!Accepts(next.RiseFrom(energy), temperature, random))
            {
                walk.Undo();
            }
            else if (_keeper is not null && _keeper.Wants(unpenalised) && walk.UnpenalisedEnergy > unpenalised)
            {
                // The way back to the record costs this one move.
                walk.Undo();
                _keeper.Take();
            }
            else
            {
                walk.Keep();
                (energy, unpenalised) = (next, _keeper is null ? next : walk.UnpenalisedEnergy);
            }
        }
    }
}
