using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>
/// What a satellite's contact on a day is worth beyond 1: up to 1 where the day's minimum is hard to meet, since a
/// contact then spares a dearer one, and down to -1 where the maximum is easy to reach. The prices are the multipliers
/// of an augmented Lagrangian: round after round, each antenna takes the passes that are worth most to it alone.
/// </summary>
internal sealed class SatellitePrices
{
    private const int Rounds = 50;

    // How fast a price answers one contact too few or too many. It falls from round to round, so that the prices settle.
    private const float FirstStiffness = 0.1f;
    private const float Easing = 0.94f;

    // Prices are multiples of this, so that running sums of them are exact.
    private const float Grain = 1f / 65536;

    private readonly int _days;
    private readonly Account[] _accounts;

    public SatellitePrices(CandidateTable table)
    {
        _days = Days.WholeIn(table.World.Horizon) + 1;
        _accounts = [.. table.Limits.SelectMany(limits => Enumerable.Range(1, _days).Select(day =>
            new Account { Least = day < _days ? limits.MinsPerDay.DefaultIfEmpty().Max() : 0, Most = limits.MaxPerDay }))];
        if (Array.Exists(_accounts, account => account.Least > 0 || account.Most < int.MaxValue))
        {
            Settle([.. Enumerable.Range(0, table.OfSite.Length).Select(site => new Market(this, table, site))]);
        }
    }

    public float Of(in Candidate candidate) => _accounts[AccountOf(candidate)].Price;

    private int AccountOf(in Candidate candidate) => (candidate.Satellite * _days) + Days.Of(candidate.Start);

    private void Settle(Market[] markets)
    {
        for (var (round, stiffness) = (0, FirstStiffness); round < Rounds; round++, stiffness *= Easing)
        {
            foreach (var market in markets)
            {
                market.Trade(stiffness);
            }

            foreach (ref var account in _accounts.AsSpan())
            {
                account.Price = Grain * float.Round(Math.Clamp(account.PriceAt(account.Contacts, stiffness), -1, 1) / Grain);
            }
        }
    }

    /// <summary>One satellite's day.</summary>
    private record struct Account(int Least, int Most, int Contacts, float Price)
    {
        public readonly float PriceAt(float contacts, float stiffness) =>
            float.MaxNative(0, Price + (stiffness * (Least - contacts)))
            + float.MinNative(0, Price + (stiffness * (Most - contacts)));
    }

    /// <summary>One site's passes, and which antenna holds each.</summary>
    private sealed class Market
    {
        private readonly CandidateTable _table;
        private readonly Account[] _accounts;
        private readonly int _site;
        private readonly (int Account, int Follower, int Holder)[] _passes;
        private readonly float[] _best;

        public Market(SatellitePrices prices, CandidateTable table, int site)
        {
            (_table, _accounts, _site) = (table, prices._accounts, site);
            var candidates = table.All[table.OfSite[site].From..table.OfSite[site].To];
            var turnaround = table.AntennasOf[site].Select(antenna => table.Antennas[antenna].TurnaroundSeconds)
                .DefaultIfEmpty().Min();

            // An odd number is never found among even ones, so the search tells where it would stand.
            var starts = Array.ConvertAll(candidates, candidate => 2 * candidate.Start);
            _passes = Array.ConvertAll(candidates, candidate =>
                (prices.AccountOf(candidate), ~Array.BinarySearch(starts, (2 * (candidate.End + turnaround)) - 1), Link.None));
            _best = new float[_passes.Length + 1];
        }

        public void Trade(float stiffness)
        {
            foreach (var antenna in _table.AntennasOf[_site])
            {
                Release(antenna);
                Appraise(antenna, stiffness);
                Take(antenna);
            }
        }

        private void Release(int antenna)
        {
            foreach (ref var pass in _passes.AsSpan())
            {
                if (pass.Holder == antenna)
                {
                    pass.Holder = Link.None;
                    _accounts[pass.Account].Contacts--;
                }
            }
        }

        /// <summary>Weighted interval scheduling, from the last pass back.</summary>
        private void Appraise(int antenna, float stiffness)
        {
            var first = _table.OfSite[_site].From;
            for (var i = _passes.Length - 1; i >= 0; i--)
            {
                ref readonly var account = ref _accounts[_passes[i].Account];
                var isOpen = _passes[i].Holder == Link.None && _table.IsEligible(first + i, antenna);
                var worth = isOpen ? 1 + account.PriceAt(account.Contacts + 0.5f, stiffness) : 0;
                _best[i] = float.MaxNative(_best[i + 1], worth + _best[_passes[i].Follower]);
            }
        }

        private void Take(int antenna)
        {
            for (var i = 0; i < _passes.Length; i++)
            {
                if (_best[i] > _best[i + 1])
                {
                    _passes[i].Holder = antenna;
                    _accounts[_passes[i].Account].Contacts++;
                    i = _passes[i].Follower - 1;
                }
            }
        }
    }
}
