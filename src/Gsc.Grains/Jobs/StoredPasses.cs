using System.Text;
using Gsc.Grains.Campaigns;
using Gsc.Grains.PassCache;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Core.Passes;
using Gsc.Text.Findings;

namespace Gsc.Grains.Jobs;

/// <summary>A campaign's own pass table, as fields of its record.</summary>
internal static class StoredPasses
{
    public static StoredField[] ToFields(FoundPasses found) =>
    [
        new(CampaignFields.Passes, found.Passes.ToBytes()),
        new(CampaignFields.PassWarnings, Encoding.UTF8.GetBytes(string.Join('\n', found.Warnings))),
    ];

    /// <summary>Null where none are stored yet.</summary>
    public static FoundPasses? FromFields(Dictionary<string, StoredValue> fields)
    {
        if (!fields.TryGetValue(CampaignFields.Passes, out var passes))
        {
            return null;
        }

        var warnings = Encoding.UTF8.GetString(fields[CampaignFields.PassWarnings].Bytes)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(text => new Finding(Severity.Warning, default, text));
        return new FoundPasses(PassIndex.FromBytes(passes.Bytes), [.. warnings]);
    }
}
