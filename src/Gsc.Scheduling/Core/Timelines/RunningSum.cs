namespace Gsc.Scheduling.Core.Timelines;

/// <summary>
/// A sum that does not depend on the order of its terms, so that taking one back restores it to the last bit. Each term is
/// rounded to the finest grain at which a double can hold the largest sum exactly. The default is not usable.
/// </summary>
/// <param name="largest">No sum is further from 0.</param>
public struct RunningSum(double largest)
{
    private const int SpareBits = 50;

    private readonly double _perGrain = Math.ScaleB(1, SpareBits - Math.ILogB(Math.Max(largest, 1e-9)));
    private double _grains;

    public readonly double Value => _grains / _perGrain;

    public void Add(double term) => _grains += Math.Round(term * _perGrain);
}
