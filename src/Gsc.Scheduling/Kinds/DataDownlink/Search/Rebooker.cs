using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>Takes back one satellite's bookings in a stretch of time, and books the best sequence of what is then free.</summary>
internal sealed class Rebooker(DownlinkModel model, DownlinkLedger ledger, WorkingPlan plan, int demand)
{
    private readonly Timeline _timeline = plan.Timeline;
    private readonly OpeningTable _table = plan.Timeline.Table;
    private readonly DownlinkSequencer _sequencer = new(model.Demand.Terms, ledger);
    private readonly List<Offer> _offers = [];
    private readonly List<PlacedLink> _bookings = [];

    // While a first plan is made, the energy for each second that a booking holds its antenna, beside its price.
    private double? _toll;
    private bool _ignoresData;

    /// <summary>
    /// The stretch that holds so many of a satellite's bookings on each side of a time, and the gaps around them.
    /// </summary>
    public TimeWindow StretchAround(int satellite, int time, int bookings)
    {
        var track = ledger.TrackOf(satellite);
        var next = track.FirstFrom(time);
        return new TimeWindow(
            next > bookings ? track.Legs[next - bookings - 1].Time.End : 0,
            track.Legs[Math.Min(next + bookings, track.BookingCount)].Time.Start);
    }

    /// <summary>
    /// One round of a first plan. It takes no notice of fees: the moves of whole sites close those that do not pay.
    /// </summary>
    public void RebookAll(ReadOnlySpan<int> satellites, double toll)
    {
        (_toll, _sequencer.FillLevels) = (toll, DownlinkTuning.FirstFillLevels);
        for (var i = 0; i < satellites.Length && !plan.Interruption.IsCancellationRequested; i++)
        {
            Rebook(satellites[i], _table.World.Horizon.Window);
            plan.Vacancies.Clear();
        }

        (_toll, _sequencer.FillLevels) = (null, DownlinkTuning.FillLevels);
    }

    /// <summary>Books only what the satellites' health needs, in as little of the antennas' time as it can.</summary>
    public void BookHealthContacts(ReadOnlySpan<int> satellites)
    {
        _ignoresData = true;
        RebookAll(satellites, toll: 1);
        _ignoresData = false;
    }

    /// <param name="keeps">A piece that stays, as do those that are fixed or keep an old booking.</param>
    public void Rebook(int satellite, TimeWindow stretch, int keeps = Timeline.None)
    {
        var (track, worth) = (ledger.TrackOf(satellite), DataWorth.Of(plan.Scorer, demand, ledger.Totals));
        worth = _ignoresData ? default
            : _toll is null ? worth
            : worth.Favouring(model.Demand.Terms, DownlinkTuning.FirstLimitWeight);
        var (first, vacancies) = (track.FirstFrom(stretch.Start), plan.Vacancies.Count);
        for (var leg = track.FirstFrom(stretch.End) - 1; leg >= first; leg--)
        {
            if (track.Legs[leg].Piece is var piece && piece != keeps && _timeline[piece] is { IsFixed: false, IsKept: false })
            {
                plan.Remove(piece);
            }
        }

        GatherOffers(satellite, stretch);
        _sequencer.Begin(satellite, first, worth);
        foreach (ref readonly var offer in CollectionsMarshal.AsSpan(_offers))
        {
            _sequencer.Consider(offer);
        }

        _sequencer.Finish(plan.Scorer, demand, _bookings);
        foreach (var booking in _bookings)
        {
            Book(booking, vacancies);
        }
    }

    /// <summary>Whether a booking in an opening would bring no fee with it.</summary>
    public bool IsPaidFor(Opening opening) => !plan.Scorer.WeighsSites || plan.Prices!.IsInUse(plan.SiteOf(opening.Antennas[0]));

    private void GatherOffers(int satellite, TimeWindow stretch)
    {
        _offers.Clear();
        var (costWorth, end) = (plan.Scorer.WorthOf(NetworkScores.Cost), _table.OpeningsOf(demand, satellite).To);
        var opensSites = _toll is not null || ledger.Cadence.ViolationsOf(satellite) > 0;
        var position = _table.FirstFrom(demand, satellite, stretch.Start - model.LongestSeconds);
        for (; position < end && _table[position].Window.Start < stretch.End; position++)
        {
            var opening = _table[position];
            var limits = opening.Window.Intersect(stretch);
            if (limits.Seconds >= opening.ShortestSeconds && (opensSites || IsPaidFor(opening)) && !ledger.IsBooked(opening)
                && plan.Fitter.LongestIn(position, limits, limits, limits.Seconds).Time is var free
                && Apart(satellite, free) is var time && time.Seconds >= opening.ShortestSeconds)
            {
                Insert(OfferOf(position, time, costWorth));
            }
        }
    }

    /// <summary>A sequence counts on the satellite's other bookings as they lie, so none of them may have to slide.</summary>
    private TimeWindow Apart(int satellite, TimeWindow time)
    {
        var track = ledger.TrackOf(satellite);
        var next = track.FirstFrom(time.Start);
        return time.Intersect(new TimeWindow(next > 0 ? track.Legs[next - 1].Time.End : 0, track.Legs[next].Time.Start));
    }

    private Offer OfferOf(int position, TimeWindow time, double costWorth)
    {
        var opening = _table[position];
        var (antenna, billed) = (opening.Antennas[0], Seconds.MinutesBegun(time.Seconds));
        var price = Math.Max(0, _toll is null ? plan.Scorer.PriceOf(opening, time) : plan.Scorer.UsagePriceOf(opening, time));
        var perMinute = Math.Clamp(costWorth * _table.World.Antennas[antenna].Prices.PerMinute, 0, price / billed);
        return new Offer(position, opening.Pass, time, model.Demand.RateMbpsOf(opening.Satellite, antenna))
        {
            PerBooking = price - (perMinute * billed) + DownlinkTuning.BookingEnergy
                + (_toll * opening.Holds[0].TurnaroundSeconds ?? 0),
            PerMinute = perMinute,
            PerSecond = _toll ?? 0,
        };
    }

    private void Insert(Offer offer)
    {
        var place = _offers.Count;
        while (place > 0 && _offers[place - 1].Time.Start > offer.Time.Start)
        {
            place--;
        }

        _offers.Insert(place, offer);
    }

    /// <summary>An earlier booking may have pushed a neighbour into its time, so it takes what is still there.</summary>
    private void Book(PlacedLink booking, int firstVacancy)
    {
        var (position, time) = booking;
        if (!ledger.IsBooked(_table[position]) && plan.Fitter.LongestIn(position, time, time, time.Seconds) is var room
            && room.Time.Seconds >= _table[position].ShortestSeconds && plan.Fitter.Insert(room) != Timeline.None
            && plan.Vacancies.IndexOf(booking, firstVacancy) is >= 0 and var retaken)
        {
            plan.Vacancies.RemoveAt(retaken);
        }
    }
}
