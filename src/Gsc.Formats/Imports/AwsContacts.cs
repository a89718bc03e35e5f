using Gsc.Formats.Documents;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using static Gsc.Formats.Imports.JsonObjects;

namespace Gsc.Formats.Imports;

/// <summary>Passes from what <c>aws groundstation list-contacts</c> prints.</summary>
internal static class AwsContacts
{
    /// <summary>Null where the document is something else.</summary>
    public static Records? Read(Node root, FindingList findings)
    {
        // With --query, the list comes without its wrapper.
        var list = root is MapNode answer ? answer["contactList"] : root;
        var contacts = list is ListNode { Items: [] } && list != root ? [] : list is null ? null : ListIn(list);
        if (contacts is null || (list == root && contacts[0]["satelliteArn"] is null))
        {
            return null;
        }

        var records = new Records("satellite", "site", "start", "end");
        var isUsable = contacts.ToLookup(contact => IsUsable(Typography.Fold(TextOf(contact["contactStatus"]))));
        foreach (var contact in isUsable[true])
        {
            records.Add(
                contact.Place.Line,
                ("satellite", TextOf(contact["satelliteArn"])?.Split('/')[^1]),
                ("site", TextOf(contact["groundStation"])),
                ("start", TimeOf(contact["startTime"])),
                ("end", TimeOf(contact["endTime"])),
                ("peakElevationDeg", DegreesOf(contact["maximumElevation"], findings)));
        }

        foreach (var unusable in isUsable[false].GroupBy(contact => TextOf(contact["contactStatus"])))
        {
            findings.Warn(
                unusable.First().Place, $"Contacts that are {Quote.Of(unusable.Key)} are left out: {unusable.Count()} in all.");
        }

        return records;
    }

    // As in CANCELLING, AWS_CANCELLED and FAILED_TO_SCHEDULE.
    private static bool IsUsable(string status) => !status.Contains("cancel") && !status.Contains("failed");

    private static string? DegreesOf(Node? node, FindingList findings)
    {
        var (value, unit) = node is MapNode angle ? (TextOf(angle["value"]), TextOf(angle["unit"])) : default;
        if (value is not null && unit is not ("DEGREE_ANGLE" or "RADIAN"))
        {
            findings.ErrorInRow(node!.Place, $"The elevation's unit is {Quote.Of(unit)}. It must be DEGREE_ANGLE or RADIAN.");
        }

        return unit == "RADIAN" && Numbers.Parse(value) is { Succeeded: true } radians
            ? FormattableString.Invariant($"{double.RadiansToDegrees(radians.Value)}")
            : value;
    }
}
