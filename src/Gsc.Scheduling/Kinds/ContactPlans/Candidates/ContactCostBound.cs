using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>
/// The least that a plan with so many violations can cost, by Lagrangian relaxation. If each needed contact fetched a reward, no
/// plan could profit more than one that takes every pass, site and provider that pays for itself, clashes aside. Any rewards
/// give a bound, and subgradient steps with Polyak's lengths find good ones.
/// </summary>
internal sealed class ContactCostBound
{
    // The steps are as many as about a twentieth of a second allows.
    private const int CandidateSteps = 4_000_000;
    private const int FewestSteps = 20;
    private const int MostSteps = 1000;

    // After so many steps that raise the bound by less than this share of the cost, they are made shorter by this factor.
    private const int Patience = 15;
    private const double LeastGain = 1e-5;
    private const double Shortening = 0.7;

    private readonly CandidateTable _table;
    private readonly NeededContacts[] _needs;
    private readonly int _mayLack;

    // By rank: the least that a candidate can cost, and its rewards. And how many of those before it are taken.
    private readonly double[] _prices;
    private readonly double[] _earnings;
    private readonly int[] _takenBefore;

    // By need.
    private readonly double[] _rewards;
    private readonly double[] _slopes;

    // By provider. It is paid at least any blend of its minimum and its usage, and this is the minimum's share.
    private readonly double[] _blends;
    private readonly double[] _blendSlopes;

    public ContactCostBound(CandidateTable table, int violations)
    {
        NeededContacts[] needs = [.. NeededContacts.ByDay(table), .. violations == 0 ? NeededContacts.ByGap(table) : []];
        _table = table;
        _needs = Array.ConvertAll(needs, need => need with { Count = Math.Min(need.Count, need.Ranks.Count) });
        _mayLack = violations - needs.Sum(need => Math.Max(0, need.Count - need.Ranks.Count));
        _prices = Array.ConvertAll(table.BySatellite, LeastPriceOf);
        (_earnings, _takenBefore) = (new double[_prices.Length + 1], new int[_prices.Length + 1]);
        (_rewards, _slopes) = (new double[needs.Length], new double[needs.Length]);
        (_blends, _blendSlopes) = (new double[table.World.Providers.Count], new double[table.World.Providers.Count]);
    }

    /// <param name="knownCost">That of a plan, which the steps aim at.</param>
    public double Find(double knownCost)
    {
        var (best, length, stalled) = (0.0, 1.0, 0);
        var steps = _needs.Length == 0 ? 0 : Math.Clamp(CandidateSteps / (_prices.Length + 1), FewestSteps, MostSteps);
        for (; steps > 0 && best < knownCost; steps--)
        {
            var bound = Evaluate();
            (best, stalled) = (Math.Max(best, bound), bound > best + (LeastGain * knownCost) ? 0 : stalled + 1);
            (length, stalled) = stalled < Patience ? (length, stalled) : (length * Shortening, 0);
            Step(length * (knownCost - bound), knownCost);
        }

        return best;
    }

    /// <summary>A slot is paid for no less than its links last. History may overlap, so it counts only by the booking.</summary>
    private double LeastPriceOf(int position)
    {
        var candidate = _table.All[position];
        return _table.AntennasOf[candidate.Site].Where(antenna => _table.IsEligible(position, antenna))
            .Select(antenna => _table.World.Antennas[antenna].Prices)
            .Select(prices => prices.ChargeFor(candidate.Seconds)
                + (_table.IsHistory(candidate) ? 0 : prices.LeastHourly * Seconds.ToHours(candidate.Seconds)))
            .DefaultIfEmpty().Min();
    }

    /// <returns>The bound under the present rewards and blends. It notes how that would change with each.</returns>
    private double Evaluate()
    {
        Array.Clear(_earnings);
        var bound = 0.0;
        foreach (var (i, need) in _needs.Index())
        {
            _earnings[need.Ranks.From] += _rewards[i];
            _earnings[need.Ranks.To] -= _rewards[i];
            bound += _rewards[i] * need.Count;
        }

        for (var rank = 1; rank < _earnings.Length; rank++)
        {
            _earnings[rank] += _earnings[rank - 1];
        }

        Array.Clear(_takenBefore);
        bound += Enumerable.Range(0, _blends.Length).Sum(TakeFrom);
        for (var rank = 1; rank < _takenBefore.Length; rank++)
        {
            _takenBefore[rank] += _takenBefore[rank - 1];
        }

        foreach (var (i, need) in _needs.Index())
        {
            _slopes[i] = need.Count - (_takenBefore[need.Ranks.To] - _takenBefore[need.Ranks.From]);
        }

        // The contacts that a plan may lack are at worst those with the highest reward.
        var dearest = Array.IndexOf(_rewards, _rewards.Max());
        _slopes[dearest] -= _mayLack;
        return bound - (_mayLack * _rewards[dearest]);
    }

    /// <summary>Takes what pays of one provider's passes, and gives their cost less their rewards.</summary>
    private double TakeFrom(int provider)
    {
        var (world, blend) = (_table.World, _blends[provider]);
        var (fee, minimum) = (world.Providers[provider].Fee, world.Providers[provider].MinimumSpend);
        var sites = world.Sites.Index().Where(site => site.Item.Provider == provider)
            .Select(site => (Passes: _table.OfSite[site.Index], Loss: site.Item.Fee + LossAt(site.Index, blend)))
            .Where(site => site.Loss < 0)
            .ToList();
        var loss = fee + (blend * minimum) + sites.Sum(site => site.Loss);
        _blendSlopes[provider] = loss < 0 ? minimum : 0;
        foreach (var (passes, _) in loss < 0 ? sites : [])
        {
            foreach (var candidate in _table.All.AsSpan(passes.Range))
            {
                if (LossOf(candidate.Rank, blend) < 0)
                {
                    _takenBefore[candidate.Rank + 1] = 1;
                    _blendSlopes[provider] -= _prices[candidate.Rank];
                }
            }
        }

        return Math.Min(0, loss);
    }

    private double LossAt(int site, double blend)
    {
        var loss = 0.0;
        foreach (var candidate in _table.All.AsSpan(_table.OfSite[site].Range))
        {
            loss += Math.Min(0, LossOf(candidate.Rank, blend));
        }

        return loss;
    }

    private double LossOf(int rank, double blend) => ((1 - blend) * _prices[rank]) - _earnings[rank];

    /// <param name="scale">A blend counts in this much money, so that it moves about as fast as a reward.</param>
    private void Step(double rise, double scale)
    {
        var squares = _slopes.Where((slope, i) => slope > 0 || _rewards[i] > 0).Sum(slope => slope * slope)
            + _blendSlopes.Sum(slope => slope * slope / (scale * scale));
        var length = squares > 0 ? rise / squares : 0;
        for (var i = 0; i < _rewards.Length; i++)
        {
            _rewards[i] = Math.Max(0, _rewards[i] + (length * _slopes[i]));
        }

        for (var i = 0; i < _blends.Length; i++)
        {
            _blends[i] = Math.Clamp(_blends[i] + (length * _blendSlopes[i] / (scale * scale)), 0, 1);
        }
    }
}
