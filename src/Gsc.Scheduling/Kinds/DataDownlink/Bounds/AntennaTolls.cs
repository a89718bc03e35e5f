namespace Gsc.Scheduling.Kinds.DataDownlink.Bounds;

/// <summary>
/// A toll in megabits on each second of each antenna in each period, with the seconds that are asked for under it.
/// </summary>
internal sealed class AntennaTolls(int antennaCount, int periodCount, int periodSeconds)
{
    private readonly double[] _tolls = new double[antennaCount * periodCount];
    private readonly double[] _usedSeconds = new double[antennaCount * periodCount];
    private readonly double[] _fastestMbps = new double[antennaCount];

    /// <summary>What all of the antennas' time would fetch.</summary>
    public double Revenue => _tolls.Sum() * periodSeconds;

    public double PerSecondOf(in Outlet outlet) =>
        outlet.IsFree ? 0 : _tolls[CellOf(outlet, outlet.Period)] + (outlet.Overhead * _tolls[CheapestCellOf(outlet)]);

    public void Use(in Outlet outlet, double seconds)
    {
        seconds = outlet.IsFree ? 0 : seconds;
        _usedSeconds[CellOf(outlet, outlet.Period)] += seconds;
        _usedSeconds[CheapestCellOf(outlet)] += outlet.Overhead * seconds;
        _fastestMbps[outlet.Antenna] = Math.Max(_fastestMbps[outlet.Antenna], outlet.RateMbps);
    }

    /// <summary>
    /// Raises the tolls where more is asked for than there is, and lowers the others. False where none changes.
    /// </summary>
    /// <param name="step">As a share of the antenna's fastest link.</param>
    public bool Adjust(double step)
    {
        var hasChanged = false;
        for (var cell = 0; cell < _tolls.Length; cell++)
        {
            var excess = Math.Min(1, (_usedSeconds[cell] / periodSeconds) - 1);
            var toll = Math.Max(0, _tolls[cell] + (step * excess * _fastestMbps[cell / periodCount]));
            (hasChanged, _tolls[cell], _usedSeconds[cell]) = (hasChanged || toll != _tolls[cell], toll, 0);
        }

        return hasChanged;
    }

    private int CellOf(in Outlet outlet, int period) => (outlet.Antenna * periodCount) + period;

    /// <summary>The overhead may lie anywhere around the flow, so it pays the least toll there.</summary>
    private int CheapestCellOf(in Outlet outlet)
    {
        var cheapest = CellOf(outlet, outlet.Held.First);
        for (var cell = cheapest + 1; cell <= CellOf(outlet, outlet.Held.Last); cell++)
        {
            cheapest = _tolls[cell] < _tolls[cheapest] ? cell : cheapest;
        }

        return cheapest;
    }
}
