using System.Text.Json.Nodes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;
using static Gsc.Report.Packing.PackWriter;

namespace Gsc.Report.Packing;

/// <summary>What the timeline and the map draw behind the bookings.</summary>
internal static class WorldPack
{
    public static JsonObject Of(World world, PackWriter pack) => new()
    {
        ["now"] = world.Open.Start,
        ["sites"] = List(world.Sites, site => SiteOf(site.Message)),
        ["antennaSites"] = pack.Column(world.Antennas.Count, i => world.Antennas[i].Site),
        ["outages"] = Windows(world.Antennas.Select(antenna => antenna.Outages), pack),
        ["blackouts"] = Windows(world.Satellites.Select(satellite => satellite.Blackouts), pack),
        ["passCount"] = world.Passes.Count,
    };

    private static JsonObject SiteOf(Site site) => new()
    {
        ["name"] = site.Name,
        ["provider"] = site.Provider,
        ["timeZone"] = site.TimeZone,
        ["latitudeDeg"] = site.HasLatitudeDeg ? site.LatitudeDeg : null,
        ["longitudeDeg"] = site.HasLongitudeDeg ? Math.IEEERemainder(site.LongitudeDeg, 360) : null,
        ["altitudeM"] = site.AltitudeM,
        ["minElevationDeg"] = site.MinElevationDeg,
        ["maxElevationDeg"] = site.HasMaxElevationDeg ? site.MaxElevationDeg : null,
        ["mask"] = List(
            site.Mask.OrderBy(point => point.AzimuthDeg), point => new JsonArray(point.AzimuthDeg, point.ElevationDeg)),
    };

    private static JsonObject Windows(IEnumerable<TimeSet> setOfEachOwner, PackWriter pack)
    {
        var all = setOfEachOwner.SelectMany((set, owner) => set.Windows.Select(window => (owner, window))).ToList();
        return new JsonObject
        {
            ["owner"] = pack.Column(all.Count, i => all[i].owner, isSorted: true),
            ["start"] = pack.Column(all.Count, i => all[i].window.Start, isSorted: true),
            ["seconds"] = pack.Column(all.Count, i => all[i].window.Seconds),
        };
    }
}
