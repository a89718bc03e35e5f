using System.Text.Json.Nodes;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Report.Packing;

/// <summary>What a timeline draws behind the bookings.</summary>
internal static class WorldPack
{
    public static JsonObject Of(World world, PackWriter pack)
    {
        var passes = world.Passes;
        return new JsonObject
        {
            ["now"] = world.Open.Start,
            ["sites"] = List(world.Sites, site => new JsonObject { ["name"] = site.Name, ["timeZone"] = site.Message.TimeZone }),
            ["antennaSites"] = pack.Column(world.Antennas.Count, i => world.Antennas[i].Site),
            ["outages"] = Windows(world.Antennas.Select(antenna => antenna.Outages), pack),
            ["blackouts"] = Windows(world.Satellites.Select(satellite => satellite.Blackouts), pack),
            ["passes"] = new JsonObject
            {
                ["satellite"] = pack.Column(passes.Count, i => passes[i].Satellite, isSorted: true),
                ["site"] = pack.Column(passes.Count, i => passes[i].Site, isSorted: true),
                ["start"] = pack.Column(passes.Count, i => passes[i].Start, isSorted: true),
                ["seconds"] = pack.Column(passes.Count, i => passes[i].Window.Seconds),
                ["zenithDeg"] = pack.Column(passes.Count, i => 90 - (int)Math.Round(passes[i].PeakElevationDeg)),
            },
        };
    }

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => [.. items.Select(toJson)];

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
