namespace Gsc.Scheduling.Kinds.TaskRequests.Bounds;

/// <summary>
/// Bounds what the served requests can be worth. A request may be served any number of times but pays a price for each,
/// which leaves every antenna a choice among fixed intervals that dynamic programming solves. Any prices give a bound,
/// and subgradient steps look for good ones.
/// </summary>
internal sealed class PriceBound
{
    private const int MostRounds = 300;
    private const int MostWork = 3_000_000;
    private const double FirstStep = 0.3;
    private const double LastStep = 0.002;

    private readonly RequestModel _model;

    // Each opening's core, antenna by antenna in order of end, with how many cores come before the first that it meets.
    private readonly (int Task, int Compatible)[] _cores;
    private readonly bool[] _isUnhindered;

    public PriceBound(RequestModel model)
    {
        _model = model;
        _isUnhindered = new bool[model.Remainders.Length];
        foreach (var opening in model.Table.Openings.Where(opening => opening.CoreOn(opening.Holds[0]).IsEmpty))
        {
            _isUnhindered[opening.Task] = true;
        }

        var cores = new List<(int, int)>();
        var hindered = model.Table.Openings.Where(opening => !_isUnhindered[opening.Task]);
        foreach (var row in hindered.GroupBy(opening => opening.Antennas[0]))
        {
            var own = row.Select(opening => (opening.Task, Time: opening.CoreOn(opening.Holds[0])))
                .OrderBy(core => core.Time.End)
                .ToList();

            // No end is a whole number and a half, so the search gives the place after the last end that is early enough.
            var (first, ends) = (cores.Count, own.ConvertAll(core => (double)core.Time.End));
            cores.AddRange(own.Select(core => (core.Task, first + ~ends.BinarySearch(core.Time.Start + 0.5))));
        }

        _cores = [.. cores];
    }

    public double Of(Func<Remainder, double> worthOf)
    {
        var worths = Array.ConvertAll(_model.Remainders, remainder => remainder.OpeningCount > 0 ? worthOf(remainder) : 0);
        var prices = worths.Select((worth, task) => _isUnhindered[task] ? worth : 0).ToArray();
        var (uses, gains) = (new int[worths.Length], new double[_cores.Length + 1]);
        var rounds = _cores.Length == 0 ? 0 : Math.Clamp(MostWork / _cores.Length, 2, MostRounds);
        var bound = worths.Sum();
        for (var round = 0; round < rounds; round++)
        {
            bound = Math.Min(bound, prices.Sum() + Choose(worths, prices, gains, uses));
            var step = FirstStep * Math.Pow(LastStep / FirstStep, (double)round / rounds);
            for (var task = 0; task < prices.Length; task++)
            {
                var excess = _isUnhindered[task] ? 0 : uses[task] - 1;
                prices[task] = Math.Clamp(prices[task] + (step * worths[task] * excess), 0, worths[task]);
            }
        }

        return bound;
    }

    /// <summary>The best gain of cores that do not overlap, and how often that choice uses each request.</summary>
    private double Choose(double[] worths, double[] prices, double[] gains, int[] uses)
    {
        for (var i = 0; i < _cores.Length; i++)
        {
            var (task, compatible) = _cores[i];
            gains[i + 1] = Math.Max(gains[i], gains[compatible] + worths[task] - prices[task]);
        }

        Array.Clear(uses);
        for (var count = _cores.Length; count > 0;)
        {
            var (task, compatible) = _cores[count - 1];
            var isChosen = gains[count] > gains[count - 1];
            uses[task] += isChosen ? 1 : 0;
            count = isChosen ? compatible : count - 1;
        }

        return gains[^1];
    }
}
