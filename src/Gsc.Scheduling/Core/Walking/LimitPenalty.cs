using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Core.Walking;

/// <summary>
/// What a walk pays for nearing a limit, in typical bookings. A walk that could not cross a budget would spend it on whatever
/// came first. So the limit has a price, which rises while the walk is beyond it and falls while it is within, and settles
/// at what the last booking is worth.
/// </summary>
internal sealed class LimitPenalty(Limit limit, double unit)
{
    private const double Step = 1.02;
    private const double Least = 1e-3;

    // A price that rises this far buys no way back: the limit is up against a level that no price outweighs.
    private const double Most = 1e4;

    // The price sets in this far before the limit, and has doubled this far beyond it.
    private const double Width = 2;

    public Limit Limit => limit;

    /// <summary>For each typical booking at the limit. Infinite once the limit has become a wall.</summary>
    public double Price { get; set; } = 1;

    /// <summary>Whether the limit is a level of the walk's standing, ahead of violations and changes.</summary>
    public bool IsWall => double.IsPositiveInfinity(Price);

    /// <summary>
    /// The energy for each unit of the score, at the limit. Even a wall keeps some, so that the walk makes room.
    /// </summary>
    public double Slope => (IsWall ? 1 : Price) / unit;

    public double EnergyAt(double value)
    {
        var reach = Math.Max(0, (limit.Overshoot(value) / unit) + Width);
        var shaped = reach <= 2 * Width ? reach * reach / (2 * Width) : 2 * (reach - Width);
        return Slope * unit * shaped;
    }

    public void Adapt(double value)
    {
        var price = limit.ExcessOf(value) > 0 ? Price * Step : Math.Max(Least, Price / Step);
        Price = price > Most ? double.PositiveInfinity : price;
    }
}
