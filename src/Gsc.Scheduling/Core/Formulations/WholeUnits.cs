namespace Gsc.Scheduling.Core.Formulations;

/// <summary>A unit so small that some amounts, such as prices, are whole numbers of it.</summary>
/// <param name="PerOne">How many make 1. It is above zero, so the default is no unit.</param>
public readonly record struct WholeUnits(double PerOne)
{
    // Sums stay below this, which leaves room to multiply one by a count.
    private const double LargestSum = 1e13;

    // With tens, it makes whole what is counted by the minute or the hour.
    private const double First = 9;

    // A decimal fraction is a hair off in binary.
    private const double BinaryError = 1e-14;

    /// <summary>The largest that will do, or else the smallest that cannot overflow.</summary>
    public static WholeUnits For(IReadOnlyList<(Sum Count, double Amount)> terms)
    {
        var largest = terms.Sum(term => Math.Max(1, term.Count.Most) * Math.Abs(term.Amount));
        var (units, amounts) = (new WholeUnits(First), terms.Select(term => term.Amount).Distinct().ToList());
        while (largest * units.PerOne > LargestSum)
        {
            units = new WholeUnits(units.PerOne / 10);
        }

        while (largest * units.PerOne * 10 <= LargestSum && !amounts.TrueForAll(units.IsWhole))
        {
            units = new WholeUnits(units.PerOne * 10);
        }

        return units;
    }

    /// <summary>Rounded down where it is not whole.</summary>
    public long Of(double amount) => (long)(IsWhole(amount) ? Math.Round(amount * PerOne) : Math.Floor(amount * PerOne));

    public Sum SumOf(IEnumerable<(Sum Count, double Amount)> terms)
    {
        var units = this;
        return Sum.Of(terms.Select(term => units.Of(term.Amount) * term.Count));
    }

    private bool IsWhole(double amount) =>
        amount * PerOne is var units && Math.Abs(units - Math.Round(units)) <= BinaryError * Math.Abs(units);
}
