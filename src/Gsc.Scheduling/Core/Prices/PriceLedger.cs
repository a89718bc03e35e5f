using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Core.Prices;

/// <summary>
/// What a timeline's pieces reserve and cost. A change in slots is worked out only on the antennas that it touched.
/// </summary>
public sealed class PriceLedger : ILedger
{
    private readonly Timeline _timeline;
    private readonly World _world;
    private readonly GroundAntenna[] _antennas;
    private readonly GroundSite[] _sites;
    private readonly Account[] _providers;
    private readonly int[] _bookingsAtSite;
    private readonly bool[] _isSiteOnTrial;
    private readonly Meter[] _meters;
    private readonly Stack<int> _stale = [];
    private readonly List<TimeWindow> _occupations = [];
    private RunningSum _siteFees;
    private RunningSum _unneededCost;
    private RunningSum _expectedFaults;
    private int _sitesInUse;
    private int _slots;

    /// <param name="metersAll">Whether slots count even on the antennas where they are free.</param>
    public PriceLedger(Timeline timeline, bool metersAll)
    {
        (_timeline, _world) = (timeline, timeline.Table.World);
        (_antennas, _sites) = ([.. _world.Antennas], [.. _world.Sites]);
        (_bookingsAtSite, _isSiteOnTrial) = (new int[_sites.Length], new bool[_sites.Length]);
        _meters = Array.ConvertAll(_antennas, antenna =>
            new Meter
            {
                Slots = new SlotMeter(antenna.Prices, _world.Horizon),
                IsRead = metersAll || antenna.Prices.PricesSlots,
            });

        // Sums are exact up to a booking in every second, which no plan exceeds.
        var seconds = (double)_world.Horizon.LengthSeconds + Seconds.PerDay;
        var mostUsage = _antennas.Sum(antenna => antenna.Prices is var prices
            ? seconds * (prices.PerBooking + prices.PerMinute
                + Seconds.ToHours(prices.Hourly + prices.Daily + prices.HourlySurcharge))
            : 0);
        _providers =
            [.. _world.Providers.Select(provider => new Account { Terms = provider, Usage = new MoneySum(mostUsage) })];
        (_siteFees, _unneededCost) = (new RunningSum(_sites.Sum(site => site.Fee)), new RunningSum(mostUsage));
        _expectedFaults = new RunningSum(_antennas.Sum(antenna => antenna.ExpectedFaults((int)seconds, (int)seconds)));
    }

    public double Cost
    {
        get
        {
            ReadMeters();
            var cost = _siteFees.Value;
            foreach (ref readonly var provider in _providers.AsSpan())
            {
                cost += provider.Sites > 0 ? provider.Terms.Fee + Math.Max(provider.Terms.MinimumSpend, provider.Usage.Value) : 0;
            }

            return cost;
        }
    }

    /// <summary>The part of the cost that pays for time after a slot's last occupation.</summary>
    public double UnneededCost
    {
        get
        {
            ReadMeters();
            return _unneededCost.Value;
        }
    }

    public int Slots
    {
        get
        {
            ReadMeters();
            return _slots;
        }
    }

    public double ValueOf(Score score)
    {
        ReadMeters();
        return ReferenceEquals(score, NetworkScores.Cost) ? Cost
            : ReferenceEquals(score, NetworkScores.Sites) ? _sitesInUse
            : ReferenceEquals(score, NetworkScores.Slots) ? _slots
            : 1 - Math.Exp(-_expectedFaults.Value);
    }

    /// <summary>Whether a site's fee is paid already.</summary>
    public bool IsInUse(int site) => _bookingsAtSite[site] > 0 || _isSiteOnTrial[site];

    /// <summary>A site on trial is paid for with no booking, so that a move can weigh its bookings one at a time.</summary>
    public void SetOnTrial(int site, bool isOnTrial)
    {
        var wasInUse = IsInUse(site);
        _isSiteOnTrial[site] = isOnTrial;
        CountSite(site, wasInUse);
    }

    /// <summary>What the first booking at a site adds in fees and minimums. Nothing where it is in use.</summary>
    public double EntryCost(int site)
    {
        ref readonly var provider = ref _providers[_sites[site].Provider];
        return IsInUse(site) ? 0 : _sites[site].Fee + (provider.Sites > 0 ? 0 : provider.Terms.Fee + provider.Terms.MinimumSpend);
    }

    /// <summary>About what one more link would add to an antenna's usage, to rank places by.</summary>
    /// <param name="addedSeconds">How much longer it would make the slots, before they are rounded.</param>
    public double EstimateUsage(int antenna, TimeWindow link, int addedSeconds)
    {
        var prices = _antennas[antenna].Prices;
        var usage = prices.ChargeFor(link.Seconds) + (Seconds.ToHours(addedSeconds) * prices.Hourly);
        ref readonly var provider = ref _providers[_sites[_antennas[antenna].Site].Provider];
        return Math.Max(0, usage - Math.Max(0, provider.Terms.MinimumSpend - provider.Usage.Value));
    }

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        for (var i = 0; i < opening.Antennas.Length; i++)
        {
            var position = opening.Antennas[i];
            var (antenna, hold) = (_antennas[position], opening.Holds[i]);
            ref var usage = ref _providers[_sites[antenna.Site].Provider].Usage;
            usage.Add(-Charge(antenna, hold, before));
            usage.Add(Charge(antenna, hold, after));
            if (before.IsEmpty || after.IsEmpty)
            {
                var wasInUse = IsInUse(antenna.Site);
                _bookingsAtSite[antenna.Site] += after.IsEmpty ? -1 : 1;
                CountSite(antenna.Site, wasInUse);
            }

            if (_meters[position] is { IsRead: true, IsStale: false })
            {
                _meters[position].IsStale = true;
                _stale.Push(position);
            }
        }
    }

    private double Charge(GroundAntenna antenna, Hold hold, TimeWindow link) =>
        link.IsEmpty ? 0
        : antenna.Prices.HourlySurcharge == 0 ? antenna.Prices.ChargeFor(link.Seconds)
        : antenna.Prices.ChargeFor(link.Seconds)
            + (antenna.Prices.HourlySurcharge * Seconds.ToHours(_sites[antenna.Site].OffHours.SecondsWithin(hold.Around(link))));

    private void CountSite(int site, bool wasInUse)
    {
        if (IsInUse(site) != wasInUse)
        {
            var sign = wasInUse ? -1 : 1;
            _sitesInUse += sign;
            _siteFees.Add(sign * _sites[site].Fee);
            _providers[_sites[site].Provider].Sites += sign;
        }
    }

    private void ReadMeters()
    {
        while (_stale.TryPop(out var antenna))
        {
            _occupations.Clear();
            for (var entry = _timeline.Rows.FirstOf(antenna); entry != Rows.None; entry = _timeline.Rows[entry].Later)
            {
                _occupations.Add(_timeline.Rows[entry].Held);
            }

            ref var meter = ref _meters[antenna];
            CountSlots(_antennas[antenna], meter.Reading, -1);
            (meter.Reading, meter.IsStale) = (meter.Slots.Read<TimeWindow>(CollectionsMarshal.AsSpan(_occupations)), false);
            CountSlots(_antennas[antenna], meter.Reading, 1);
        }
    }

    private void CountSlots(GroundAntenna antenna, in SlotReading reading, int sign)
    {
        _slots += sign * reading.Slots;
        _providers[_sites[antenna.Site].Provider].Usage.Add(sign * reading.CostAt(antenna.Prices));
        _unneededCost.Add(sign * reading.CostAt(antenna.Prices) * reading.UnneededShare);
        _expectedFaults.Add(sign * antenna.ExpectedFaults(reading.ReservedSeconds, reading.Slots));
    }

    private struct Account
    {
        public GroundProvider Terms;
        public MoneySum Usage;

        /// <summary>Those in use.</summary>
        public int Sites;
    }

    private struct Meter
    {
        public SlotMeter Slots;
        public SlotReading Reading;
        public bool IsRead;
        public bool IsStale;
    }
}
