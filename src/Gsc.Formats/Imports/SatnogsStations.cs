using Gsc.Formats.Documents;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using static Gsc.Formats.Imports.JsonObjects;

namespace Gsc.Formats.Imports;

/// <summary>Sites from the SatNOGS Network's list of stations.</summary>
internal static class SatnogsStations
{
    // Those that are read here, and those that say nothing of what a station can see. Any other is named as not used.
    private static readonly string[] KnownKeys =
    [
        "id", "name", "lat", "lng", "altitude", "min_horizon", "antenna", "status",
        "qthlocator", "location", "created", "last_seen", "observations", "future_observations", "description", "client_version",
        "target_utilization", "image", "success_rate", "owner", "is_connected", "is_available", "testing", "horizon_hard_limit",
        "min_culmination_hard_limit",
    ];

    /// <summary>Null where the document is something else.</summary>
    public static Records? Read(Node root, FindingList findings)
    {
        var stations = ListIn(root) ?? (root is MapNode one ? [one] : []);
        if (!stations.Exists(station => station["min_horizon"] is not null))
        {
            return null;
        }

        if (stations.FindAll(IsUnplaced) is [var nowhere, ..] unplaced)
        {
            findings.Warn(
                nowhere.Place,
                $"{unplaced.Count} of the stations have no position, such as {Quote.Of(NameOf(nowhere))}, and are left out.");
            stations = stations.FindAll(station => !IsUnplaced(station));
        }

        // Owners choose the names, so some are used twice.
        var (records, names) = (new Records("name"), stations.ToLookup(NameOf));
        foreach (var station in stations)
        {
            var name = NameOf(station);
            (string, string?)[] cells =
            [
                ("name", names[name].Count() > 1 ? $"{name} ({TextOf(station["id"])})" : name),
                ("latitudeDeg", TextOf(station["lat"])),
                ("longitudeDeg", TextOf(station["lng"])),
                ("altitudeM", TextOf(station["altitude"])),
                ("minElevationDeg", TextOf(station["min_horizon"])),
                ("capabilities", string.Join(';', ((station["antenna"] as ListNode)?.Items ?? []).Select(BandOf).Distinct())),
            ];
            records.Add(station.Place.Line, cells.Concat(CellsOf(station.Without(KnownKeys).Entries)));
        }

        if (stations.FindAll(IsOffline) is [var first, ..] offline)
        {
            findings.Warn(
                first.Place,
                $"{offline.Count} of the stations are offline, such as {Quote.Of(NameOf(first))}. " +
                "They are read like the others: leave them out with 'exclude'.");
        }

        return records;
    }

    private static string NameOf(MapNode station) => Typography.Name(TextOf(station["name"]) ?? "");

    // The network lists a station whose owner gave no position with none, or at latitude and longitude 0.
    private static bool IsUnplaced(MapNode station) => new[] { station["lat"], station["lng"] }
        .All(angle => TextOf(angle) is not { } text || Numbers.Parse(text) is { Succeeded: true, Value: 0 });

    private static bool IsOffline(MapNode station) =>
        "offline".Equals(TextOf(station["status"]), StringComparison.OrdinalIgnoreCase);

    // Older lists have "UHF Helical" in place of an object.
    private static string? BandOf(Node antenna) =>
        antenna is MapNode described ? TextOf(described["band"]) : TextOf(antenna)?.Split(' ')[0];
}
