using Gsc.Scheduling.Planning.Results;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Exports;

/// <summary>What one provider is handed of a plan. It says nothing of the others' sites, bookings or prices.</summary>
public static class ProviderPart
{
    /// <param name="provider">Null for the whole plan.</param>
    /// <param name="place">Where the provider was named.</param>
    /// <exception cref="BadInputException">The result has no such provider.</exception>
    public static (Result Result, Plan Plan) Of(Result result, Plan plan, string? provider, Place place)
    {
        if (provider is null)
        {
            return (result, plan);
        }

        var sites = SitesOf(result, provider, place);
        var part = new Result
        {
            Scenario = result.Scenario,
            Currency = result.Currency,
            Horizon = result.Horizon,
            Revision = result.Revision,
            AntennaSites = { result.AntennaSites.Where(antenna => sites.Contains(antenna.Value)).ToDictionary() },
            SiteProviders = { sites.ToDictionary(site => site, _ => provider) },
        };
        return (part, new Plan
        {
            Bookings = { Own(plan.Bookings) },
            Slots = { plan.Slots.Where(slot => IsOwn(slot.Antenna)) },
            Changes = plan.Changes is { } changes ? OwnChanges(changes) : null,
            Costs = plan.Costs is { } costs ? OwnCosts(costs) : null,
        });

        bool IsOwn(string antenna) => result.ProviderOf(antenna) == provider;

        IEnumerable<Booking> Own(IEnumerable<Booking> bookings) => bookings.Where(booking => IsOwn(booking.Antenna));

        // A booking that has moved to another provider is, for this one, cancelled.
        Changes OwnChanges(Changes all) => new()
        {
            Dropped = { Own(all.Dropped), Own(all.Moved.Where(move => !IsOwn(move.To.Antenna)).Select(move => move.From)) },
            Refused = { Own(all.Refused) },
            Failed = { Own(all.Failed) },
            Past = { Own(all.Past) },
        };

        Costs OwnCosts(Costs all) => new()
        {
            Providers = { all.Providers.Where(line => line.Name == provider) },
            Sites = { all.Sites.Where(line => sites.Contains(line.Name)) },
            Satellites = { Own(plan.Bookings).Select(one => new CostLine { Name = one.Satellite, Total = one.Cost }) },
        };
    }

    private static HashSet<string> SitesOf(Result result, string provider, Place place)
    {
        var sites = result.SiteProviders.Where(site => site.Value == provider).Select(site => site.Key).ToHashSet();
        var known = result.SiteProviders.Values.Distinct().ToList();
        return sites.Count > 0 ? sites : throw new BadInputException(
            place,
            known is []
                ? "No site in this result has a provider."
                : $"{Quote.Of(provider)} is none of the providers {string.Join(", ", known)}.{Spelling.Hint(provider, known)}");
    }
}
