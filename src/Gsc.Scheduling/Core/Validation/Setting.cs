using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Validation;

/// <summary>The when, who and where of a scenario: all that its passes follow from.</summary>
public record Setting(Horizon Horizon, Roster<Satellite> Satellites, Roster<GroundSite> Sites, Roster<GroundAntenna> Antennas)
{
    /// <summary>Every site has one, if only one with no name and no fee.</summary>
    public IReadOnlyList<GroundProvider> Providers { get; init; } = [];

    /// <summary>Whether using a site or a provider at all costs something.</summary>
    public bool HasFees =>
        Sites.Any(site => site.Fee > 0 || Providers[site.Provider] is { Fee: > 0 } or { MinimumSpend: > 0 });

    public bool HasPrices => HasFees || Antennas.Any(antenna => antenna.Prices.PricesSlots || antenna.Prices.PricesBookings);
}
