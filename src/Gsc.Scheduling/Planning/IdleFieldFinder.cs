using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Planning.Algorithms;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>
/// Finds the fields outside the demands that have no effect in a scenario. Each kind notes its own as it reads them.
/// </summary>
internal sealed class IdleFieldFinder(Scenario scenario, DemandReader demands, Setting setting, IdleFields idle)
{
    public void Find(PlanningBrief brief)
    {
        var readsRates = demands.All.Any(demand => demand.Kind.ReadsAntennaRates);
        foreach (var (site, place) in scenario.Sites.At(new Place("sites")))
        {
            FindInView(site, place);
            FindInHours(site, place);
            foreach (var (antenna, at) in site.Antennas.At(place / "antennas"))
            {
                idle.Note(antenna is { Slew: not null, Setup: not null }, at, "setup", "slew.settle takes its place");
                idle.Note(antenna.HasRateMbps && !readsRates, at, "rateMbps", "only dataDownlink reads it");
                FindInTariff(antenna.Tariff ?? new Tariff(), site, at / "tariff");
            }
        }

        FindInCurrencies();
        FindInPasses();
        FindInBookings(brief.Names);
        FindInSearch(scenario.Search ?? new SearchSettings(), brief);
    }

    private void FindInView(Site site, Place place)
    {
        const string NoPasses = "no demand uses passes";
        var needsPasses = demands.NeedsPasses;
        idle.Note(!needsPasses && site.MinElevationDeg != 0, place, "minElevationDeg", NoPasses);
        idle.Note(!needsPasses && site.HasMaxElevationDeg, place, "maxElevationDeg", NoPasses);
        idle.Note(!needsPasses && site.Mask.Count > 0, place, "mask", NoPasses);
        idle.Note(site.Refraction && scenario.Constellations.Count == 0, place, "refraction", "no pass is predicted");
    }

    private void FindInHours(Site site, Place place)
    {
        var hasSurcharge = site.Antennas.Any(antenna => antenna.Tariff?.HourlySurcharge > 0);
        idle.Note(site is { TimeZone: not "", WorkingHours: null }, place, "timeZone", "the site has no workingHours");
        idle.Note(
            site.WorkingHours is { Strict: false } && !hasSurcharge,
            place,
            "workingHours",
            "they are not strict, and no antenna of the site has an hourlySurcharge");
    }

    private void FindInTariff(Tariff tariff, Site site, Place place)
    {
        idle.Note(
            tariff is { HasDaily: true, Hourly: 0, DayThreshold: null },
            place,
            "daily",
            "hours are free, so a day is never cheaper. To pay for every day in use, set dayThreshold to 0s");
        idle.Note(tariff.DayThreshold?.Seconds >= Seconds.PerDay, place, "dayThreshold", "no day has more than 24 hours");
        idle.Note(
            tariff.HourlySurcharge > 0 && site.WorkingHours is null or { Strict: true },
            place,
            "hourlySurcharge",
            site.WorkingHours is null ? "the site has no workingHours" : "the site's workingHours are strict");
        idle.Note(
            tariff is { Currency: not "", Hourly: 0, Daily: 0, HourlySurcharge: 0, PerBooking: 0, PerMinute: 0 },
            place,
            "currency",
            "the tariff has no price");
    }

    private void FindInCurrencies()
    {
        var own = TariffReader.CurrencyOf(scenario);
        var used = scenario.Sites.SelectMany(site => site.Antennas, (_, antenna) => antenna.Tariff?.Currency).ToHashSet();
        foreach (var currency in scenario.ExchangeRates.Keys.Where(currency => currency == own || !used.Contains(currency)))
        {
            idle.Note(true, new Place("exchangeRates"), currency, currency == own ? "costs are in it" : "no tariff is in it");
        }

        idle.Note(scenario.Currency != "" && !setting.HasPrices, default, "currency", "nothing has a price");
    }

    private void FindInPasses()
    {
        const string NoPasses = "every request has windows of its own";
        var isPointed = setting.Antennas.Any(antenna => antenna.Slew is not null);
        idle.Note(!demands.NeedsPasses && !isPointed && scenario.Passes is not null, default, "passes", NoPasses);
        if (demands.All.Any(demand => demand.Kind.ReadsPassPreferences))
        {
            return;
        }

        const string Unread = "only passSharing reads it";
        foreach (var (row, place) in (scenario.Passes?.Rows ?? []).At(new Place("passes") / "rows"))
        {
            idle.Note(row.HasPriority, place, "priority", Unread);
            idle.Note(row.Antenna != "", place, "antenna", Unread);
        }
    }

    private void FindInBookings(BookingNames names)
    {
        foreach (var (pin, place) in scenario.Pins.At(new Place("pins")))
        {
            idle.Note(pin.IsVoid, place, "status", "a pin is in every plan. To drop the booking, remove the pin");
            Find(pin, place);
        }

        foreach (var (booking, place) in (scenario.Baseline?.Bookings ?? []).At(new Place("baseline") / "bookings"))
        {
            Find(booking, place);
        }

        void Find(Booking booking, Place place)
        {
            var link = names.LinkOf(booking, out _);
            idle.Note(booking.Task != "" && link?.Task == Link.None, place, "task", "its demand has no tasks");
        }
    }

    private void FindInSearch(SearchSettings search, PlanningBrief brief)
    {
        var place = new Place("search");
        var solver = (brief.Method as SolverMethod)?.Solver;
        var once = $"{search.Algorithm} gives its answer in one go";
        idle.Note(solver is not null && search.HasIslands, place, "islands", once);
        idle.Note(solver is not null && search.HasPopulation, place, "population", once);
        idle.Note(solver is not null && search.HasStagnation, place, "stagnation", once);
        idle.Note(solver is { Searches: false } && search.HasEvaluations, place, "evaluations", once);
        idle.Note(
            search.Migration is not null && (solver is not null || search.Islands == 1),
            place,
            "migration",
            solver is null ? "there is one island" : once);
        idle.Note(!search.Policy.IsEmpty && solver is not { TakesPolicy: true }, place, "policy", "only learned takes a policy");

        const string OnePlan = "with one objective, there is one best plan";
        idle.Note(brief.Goals.Objectives.Count == 1 && search.Weights.Count > 0, place, "weights", OnePlan);
        idle.Note(brief.Goals.Objectives.Count == 1 && search.MaxPlans > 1, place, "maxPlans", OnePlan);
    }
}
