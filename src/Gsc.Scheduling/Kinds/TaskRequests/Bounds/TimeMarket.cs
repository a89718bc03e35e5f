using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TaskRequests.Bounds;

/// <summary>
/// A Lagrangian relaxation for requests that can slide. Requests may overlap, but pay for the time of antennas and satellites,
/// and subgradient steps raise the price of what is overbooked. The prices bound the scores, and show a search where time is
/// scarce. A second of a link is worth 1.
/// </summary>
internal sealed class TimeMarket
{
    private const int CellsPerRequest = 5;
    private const int MostCells = 1 << 19;
    private const int MostCellsPerOpening = 1000;

    // A round tries about one place for each cell of each opening. With fewer rounds, the prices would say nothing.
    private const long MostPlacesTried = 100_000_000;
    private const int FewestRounds = 30;
    private const int MostRounds = 200;

    private const double FirstStep = 0.1;
    private const double LastStep = 0.005;

    // No plan packs a row full, so time is scarce a little sooner than the sums say.
    private const float UsableShare = 0.9f;

    // Like requests all flock to the cheapest place, so the overbooking is capped, and smoothed over a few rounds.
    private const float MostOverbooking = 3;
    private const float Smoothing = 0.3f;

    // The last prices still swing, so their mean over the last rounds stands.
    private const float Averaging = 0.08f;

    private const double GoldenRatio = 0.618034;

    private readonly RequestModel _model;

    private TimeMarket(RequestModel model, TimePrices prices) => (_model, Prices) = (model, prices);

    public TimePrices Prices { get; }

    /// <summary>For each request, the least that any plan makes it pay for a second.</summary>
    private double[] LeastRates => field ??= ForEachRequest(remainder => remainder.Openings
        .SelectMany(_ => remainder.Lengths, (i, length) => Prices.LeastRateIn(_model.Openings[i], length.Least, length.Most))
        .DefaultIfEmpty()
        .Min());

    /// <summary>Null where no request can slide, or where the prices would take too long to settle.</summary>
    /// <param name="rowCount">Of antennas and satellites.</param>
    public static TimeMarket? Settle(RequestModel model, int rowCount)
    {
        if (model.Openings.All(opening => opening.Window.Seconds == opening.ShortestSeconds))
        {
            return null;
        }

        var span = new TimeWindow(
            model.Openings.Min(opening => opening.Window.Start - opening.Holds.Max(hold => hold.SecondsBefore)),
            model.Openings.Max(opening => opening.Window.End + opening.Holds.Max(hold => hold.SecondsAfter)));
        var mostCells = Math.Min(MostCells, (double)MostCellsPerOpening * model.Openings.Count);
        var finestSeconds = (double)rowCount * span.Seconds / mostCells;
        var cellSeconds = (int)Math.Ceiling(Math.Max(model.MeanSeconds / CellsPerRequest, finestSeconds));
        var places = model.Openings.Sum(opening => 2L + (opening.Window.Seconds / cellSeconds));
        var rounds = (int)Math.Min(MostRounds, MostPlacesTried / places);
        if (rounds < FewestRounds)
        {
            return null;
        }

        var market = new TimeMarket(model, new TimePrices(span, cellSeconds, rowCount));
        market.Trade(rounds);
        return market;
    }

    /// <summary>No plan's requests are worth more than the best choice of those that all the priced time can pay for.</summary>
    /// <param name="offerOf">What a request is worth at most, and the seconds that it needs to be worth that.</param>
    public double Bound(Func<Remainder, (double Worth, int Seconds)> offerOf)
    {
        var (worth, funds) = (0.0, Prices.Total);
        var offers = _model.Open.Select(task => (Offer: offerOf(_model.Remainders[task]), Rate: LeastRates[task]))
            .Select(one => (one.Offer.Worth, Price: one.Rate * one.Offer.Seconds))
            .Where(offer => offer.Worth > 0);
        foreach (var offer in offers.OrderBy(offer => offer.Price / offer.Worth))
        {
            var share = offer.Price <= funds ? 1 : funds / offer.Price;
            (worth, funds) = (worth + (share * offer.Worth), Math.Max(0, funds - offer.Price));
        }

        return worth;
    }

    private void Trade(int rounds)
    {
        var (prices, steps, trends) = (new float[Prices.CellCount], new float[Prices.CellCount], new float[Prices.CellCount]);
        var means = new float[Prices.CellCount];
        for (var round = 0; round < rounds; round++)
        {
            // Starts that never moved would teach the prices to dodge them.
            var lead = (int)(round * GoldenRatio % 1 * Prices.CellSeconds);
            Array.Clear(steps);
            foreach (var (task, (rate, link)) in ForEachRequest(remainder => CheapestLink(remainder, lead)).Index())
            {
                if (rate < 1)
                {
                    var copies = (float)_model.Remainders[task].MostSeconds / link.Window.Seconds;
                    Prices.AddUse(steps, _model.Openings[link.Opening], link.Window, copies);
                }
            }

            var (step, use) = ((float)(FirstStep * Math.Pow(LastStep / FirstStep, (double)round / rounds)), 0f);
            for (var cell = 0; cell < prices.Length; cell++)
            {
                use += steps[cell];
                trends[cell] += Smoothing * (Math.Min(use - UsableShare, MostOverbooking) - trends[cell]);
                prices[cell] = Math.Max(0, prices[cell] + (step * trends[cell]));
                means[cell] += Averaging * (prices[cell] - means[cell]);
            }

            Prices.Set(prices);
        }

        Prices.Set(means);
    }

    /// <summary>Among the longest and the shortest link of each opening, at starts a cell apart.</summary>
    private (double Rate, PlacedLink Link) CheapestLink(Remainder remainder, int leadSeconds)
    {
        var lengths = remainder.Lengths;
        var best = (Rate: double.PositiveInfinity, Link: default(PlacedLink));
        for (var position = remainder.FirstOpening; position < remainder.FirstOpening + remainder.OpeningCount; position++)
        {
            var opening = _model.Openings[position];
            foreach (var (least, most) in lengths)
            {
                if (least <= opening.Window.Seconds)
                {
                    Slide(position, opening, Math.Min(most, opening.Window.Seconds));
                }

                if (least < Math.Min(most, opening.Window.Seconds))
                {
                    Slide(position, opening, least);
                }
            }
        }

        return best;

        void Slide(int position, Opening opening, int seconds)
        {
            var (first, last, step) = (opening.Window.Start, opening.Window.End - seconds, Prices.CellSeconds);
            for (var time = first - leadSeconds; time < last + step && best.Rate > 0; time += step)
            {
                var start = Math.Clamp(time, first, last);
                var link = new TimeWindow(start, start + seconds);
                var rate = Prices.RateOf(opening, link);
                best = rate < best.Rate ? (rate, new PlacedLink(position, link)) : best;
            }
        }
    }

    private T[] ForEachRequest<T>(Func<Remainder, T> find) =>
        Cores.Current.Map(_model.Remainders.Length, task => find(_model.Remainders[task]));
}
