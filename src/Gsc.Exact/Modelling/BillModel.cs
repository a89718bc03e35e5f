using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.Modelling;

/// <summary>The scores of the whole network. Only those that are asked for add to the program.</summary>
/// <param name="holders">By antenna.</param>
internal sealed class BillModel(IntegerProgram program, World world, List<Holder>[] holders)
{
    private readonly Dictionary<int, SlotModel> _slots = [];
    private readonly Dictionary<int, Flag> _sitesInUse = [];

    private IEnumerable<int> Antennas => Enumerable.Range(0, holders.Length).Where(antenna => holders[antenna].Count > 0);

    /// <summary>How many cells the slots of a network's goals may take.</summary>
    public static long CellsFor(Network network)
    {
        var scores = network.Goals.Pursued.Where(score => score.ReadsBill && score != NetworkScores.Sites).ToList();
        return network.World.Antennas
            .Where(antenna => scores.Exists(score => score != NetworkScores.Cost || PaysForSlots(antenna.Prices)))
            .Sum(antenna => (long)network.World.Horizon.LengthSeconds / SlotModel.CellSecondsOf(antenna.Prices));
    }

    public Formula FormulaOf(Score score) =>
        score == NetworkScores.Cost ? Cost()
        : score == NetworkScores.Slots ? Formula.Of(score, Sum.Of(Antennas.Select(antenna => SlotsOf(antenna).Count)))
        : score == NetworkScores.Sites ? Formula.Of(score, Sum.Count(Enumerable.Range(0, world.Sites.Count).Select(IsInUse)))
        : Formula.Of(score, Antennas.SelectMany(ExpectedFaults)).Then(faults => 1 - Math.Exp(-faults));

    /// <returns>How many times a solution chose between hours and a day as the tariff would not.</returns>
    public int Refine(long[] values) => _slots.Values.Sum(slots => slots.Refine(values));

    private static bool PaysForSlots(PriceList prices) => prices.Hourly > 0 || prices.HasDailyPrice;

    private Formula Cost()
    {
        var providers = Enumerable.Range(0, world.Sites.Count).GroupBy(site => world.Sites[site].Provider).Select(sites =>
        {
            var provider = world.Providers[sites.Key];
            Sum isInUse = provider is { Fee: 0, MinimumSpend: 0 } ? 0 : program.Any(sites.Select(IsInUse));
            var fees = sites.Where(site => world.Sites[site].Fee > 0).Select(site => ((Sum)IsInUse(site), world.Sites[site].Fee));
            return (
                Fees: fees.Append((isInUse, provider.Fee)).ToList(),
                Minimum: (isInUse, provider.MinimumSpend),
                Usage: sites.SelectMany(site => world.Sites[site].Antennas).Intersect(Antennas).SelectMany(Usage).ToList());
        }).ToList();

        var units = WholeUnits.For([.. providers.SelectMany(one => one.Fees.Concat(one.Usage).Append(one.Minimum))]);
        var totals = providers.Select(one =>
            units.SumOf(one.Fees) + program.Above(units.SumOf(one.Usage), units.SumOf([one.Minimum])));
        return new Formula(Sum.Of(totals), cost => cost / units.PerOne);
    }

    private IEnumerable<(Sum, double)> Usage(int antenna)
    {
        var (prices, row) = (world.Antennas[antenna].Prices, holders[antenna]);
        var offHours = world.Sites[world.Antennas[antenna].Site].OffHours;
        yield return (Sum.Count(row.Select(holder => holder.Link.IsPresent)), prices.PerBooking);
        if (prices.PerMinute > 0)
        {
            yield return (Sum.Of(row.Select(holder => AddMinutes(holder.Link))), prices.PerMinute);
        }

        if (PaysForSlots(prices))
        {
            yield return (SlotsOf(antenna).Units, prices.Hourly * Seconds.ToHours(prices.UnitSeconds));
            yield return (SlotsOf(antenna).Days, prices.Daily);
        }

        if (prices.HourlySurcharge > 0)
        {
            var seconds = row.SelectMany(holder => offHours.Windows.Where(holder.Reach.Overlaps), AddSecondsWithin);
            yield return (Sum.Of(seconds), prices.HourlySurcharge / Seconds.PerHour);
        }
    }

    private IEnumerable<(Sum, double)> ExpectedFaults(int antenna) => world.Antennas[antenna] is var ground
        && ground.ExpectedFaults(Seconds.PerHour, startUps: 1) > 0
        ? [(SlotsOf(antenna).ReservedSeconds, ground.FaultsPerHour / Seconds.PerHour),
            (SlotsOf(antenna).Count, ground.FaultsPerStartUp)]
        : [];

    /// <summary>At least a link's length, rounded up.</summary>
    private Sum AddMinutes(LinkVariables link)
    {
        var most = (link.Length.Most + Seconds.PerMinute - 1) / Seconds.PerMinute;
        if (link.Length.Terms.Count == 0)
        {
            return most * link.IsPresent;
        }

        Sum minutes = program.NewNumber(0, most);
        program.Require(Seconds.PerMinute * minutes >= link.Seconds);
        return minutes;
    }

    /// <summary>At least how long a link holds its antenna within a window.</summary>
    private Sum AddSecondsWithin(Holder holder, TimeWindow window)
    {
        var (held, most) = (holder.Held, window.Intersect(holder.Reach).Seconds);
        if (holder.Link.FillsOpening || window.Contains(holder.Reach))
        {
            return holder.Link.FillsOpening ? most * held.IsPresent : holder.HeldSeconds;
        }

        Sum seconds = program.NewNumber(0, most);
        var (startsInside, endsInside) = (program.Whether(held.Start >= window.Start), program.Whether(held.End <= window.End));
        program.Require(seconds >= held.Length, held.IsPresent, startsInside, endsInside);
        program.Require(seconds >= window.End - held.Start, held.IsPresent, startsInside, !endsInside);
        program.Require(seconds >= held.End - window.Start, held.IsPresent, !startsInside, endsInside);
        program.Require(seconds >= window.Seconds, held.IsPresent, !startsInside, !endsInside);
        return seconds;
    }

    private Flag IsInUse(int site) => _sitesInUse.TryGetValue(site, out var known) ? known : _sitesInUse[site] =
        program.Any(world.Sites[site].Antennas.SelectMany(antenna => holders[antenna], (_, holder) => holder.Link.IsPresent));

    private SlotModel SlotsOf(int antenna) => _slots.GetValueOrDefault(antenna)
        ?? (_slots[antenna] = new SlotModel(program, world.Antennas[antenna].Prices, world.Horizon, holders[antenna]));
}
