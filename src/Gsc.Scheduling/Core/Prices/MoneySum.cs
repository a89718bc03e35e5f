using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Core.Prices;

/// <summary>
/// A running sum in which prices of up to four decimals are exact. As binary fractions, each would be rounded the same way, and
/// a plan that costs just its budget would seem to be over it. The default is not usable.
/// </summary>
/// <param name="largest">No sum is further from 0.</param>
internal struct MoneySum(double largest)
{
    private const double PartsPerOne = 10_000;

    private RunningSum _parts = new(largest * PartsPerOne);

    public readonly double Value => _parts.Value / PartsPerOne;

    public void Add(double amount) => _parts.Add(amount * PartsPerOne);
}
