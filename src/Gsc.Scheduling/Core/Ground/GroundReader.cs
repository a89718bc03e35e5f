using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Ground;

/// <summary>Validates and compiles a scenario's sites and antennas.</summary>
internal sealed class GroundReader(Scenario scenario, FieldReader fields)
{
    private readonly TariffReader _tariffs = new(scenario, fields);
    private readonly ProviderReader _providers = new(scenario, fields);
    private readonly List<GroundAntenna> _antennas = [];
    private readonly HashSet<string> _antennaNames = [];

    public (Roster<GroundSite> Sites, Roster<GroundAntenna> Antennas, IReadOnlyList<GroundProvider> Providers) Read()
    {
        var (sites, names) = (new List<GroundSite>(), new HashSet<string>());
        foreach (var (site, place) in scenario.Sites.At(new Place("sites")))
        {
            fields.UniqueName(site.Name, names, place / "name");
            CheckView(site, place);
            var offHours = site is { TimeZone: "", WorkingHours: null }
                ? TimeSet.Empty
                : WorkingHoursReader.ReadOffHours(site, place, fields);
            var closed = site.WorkingHours is { Strict: true } ? offHours : TimeSet.Empty;
            int[] positions = [.. Enumerable.Range(_antennas.Count, site.Antennas.Count)];
            _antennas.AddRange(
                site.Antennas.At(place / "antennas").Select(one => ReadAntenna(one.Item, sites.Count, closed, one.Place)));
            sites.Add(new GroundSite(site, positions, offHours)
            {
                Provider = _providers.PositionOf(site, place),
                Fee = fields.Amount(site.Fee, place / "fee"),
            });
        }

        if (sites.Count == 0)
        {
            fields.Error(new Place("sites"), "At least one site is needed.");
        }
        else if (_antennas.Count == 0 && DemandInput.AllOf(scenario).Count > 0)
        {
            fields.Error(new Place("sites")[0] / "antennas", "A plan needs at least one antenna.");
        }

        return (new("site", sites, site => site.Name), new("antenna", _antennas, antenna => antenna.Name), _providers.All);
    }

    private void CheckView(Site site, Place place)
    {
        if (scenario.Constellations.Count > 0 && !(site.HasLatitudeDeg && site.HasLongitudeDeg))
        {
            var missing = site.HasLatitudeDeg ? "longitudeDeg" : "latitudeDeg";
            fields.Error(
                place / missing, $"Site {Quote.Of(site.Name)} needs a latitude and a longitude for its passes to be predicted.");
        }

        fields.Number(site.LatitudeDeg, -90, 90, place / "latitudeDeg");
        fields.Number(site.LongitudeDeg, -180, 360, place / "longitudeDeg");
        fields.Number(site.AltitudeM, -1000, 20_000, place / "altitudeM");
        var lowestDeg = fields.Number(site.MinElevationDeg, -10, 90, place / "minElevationDeg");
        if (site.HasMaxElevationDeg)
        {
            fields.Number(site.MaxElevationDeg, lowestDeg, 90, place / "maxElevationDeg");
        }

        foreach (var (point, at) in site.Mask.At(place / "mask"))
        {
            fields.Number(point.AzimuthDeg, 0, 360, at / "azimuthDeg");
            fields.Number(point.ElevationDeg, -10, 90, at / "elevationDeg");
        }
    }

    private GroundAntenna ReadAntenna(Antenna antenna, int site, TimeSet closed, Place place)
    {
        var name = fields.UniqueName(antenna.Name, _antennaNames, place / "name");
        var outages = Windows(antenna.Unavailable, place / "unavailable");
        var setup = fields.Duration(antenna.Setup, place / "setup") ?? 0;
        if (antenna.Slew is not null)
        {
            setup = fields.Duration(antenna.Slew.Settle, place / "slew" / "settle") ?? 0;
        }

        var teardown = fields.Duration(antenna.Teardown, place / "teardown") ?? 0;
        return new GroundAntenna(name, site, setup, teardown, new TimeSet(outages.Concat(closed.Windows)))
        {
            Available = [.. Windows(antenna.Available, place / "available").Distinct().OrderBy(window => window.Start)],
            Capabilities = antenna.Capabilities,
            Slew = ReadSlew(antenna.Slew, place / "slew"),
            Prices = _tariffs.Read(antenna.Tariff, place / "tariff"),
            RateMbps =
                antenna.HasRateMbps ? fields.PositiveAmount(antenna.RateMbps, place / "rateMbps") : double.PositiveInfinity,
            FaultsPerHour = fields.Amount(antenna.FailureRate?.PerHour ?? 0, place / "failureRate" / "perHour"),
            FaultsPerStartUp = fields.Amount(antenna.FailureRate?.PerStartUp ?? 0, place / "failureRate" / "perStartUp"),
        };
    }

    private IEnumerable<TimeWindow> Windows(IEnumerable<Interval> intervals, Place place) =>
        intervals.At(place).Select(one => fields.Window(one.Item.Start, one.Item.End, one.Place));

    private SlewRates? ReadSlew(Slew? slew, Place place) => slew is null ? null : new SlewRates(
        fields.Number(slew.AzimuthDegPerSecond, 0.001, 1000, place / "azimuthDegPerSecond"),
        fields.Number(slew.ElevationDegPerSecond, 0.001, 1000, place / "elevationDegPerSecond"));
}
