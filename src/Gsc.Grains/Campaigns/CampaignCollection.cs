using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>
/// The index has a list for each parent, state and kind, and for any parent and any kind. A page and its total thus read no
/// entry that the filters would drop, but for the filter by name.
/// </summary>
internal sealed class CampaignCollection() : WorkCollection<Campaign>("campaign", CampaignFields.Campaign, Campaign.Parser)
{
    private const int LongestLabel = 256;

    private static readonly CampaignState[] States = System.Enum.GetValues<CampaignState>()[1..];

    public static CampaignCollection Instance { get; } = new();

    public static Listing ListingOf(CampaignQuery query)
    {
        var states = States.Where(state => query.States is [] || query.States.Contains(state));
        return new([.. states.Select(state => ListOf(query.Parent, state, query.Kind))], query.PageSize, query.PageToken)
        {
            LabelPart = query.DisplayName,
        };
    }

    public static Task<(CampaignState State, long Count)[]> CountOpenAsync(IStore store) => Task.WhenAll(
        new[] { CampaignState.Queued, CampaignState.Running }.Select(
            async state => (state, await store.CountAsync(ListOf(CampaignQuery.AnyParent, state, kind: "")))));

    public override int MostOpen(ClusterOptions options) => options.QueueLimit;

    public override IWorkGrain GrainOf(IGrainFactory grains, string name) => grains.GetGrain<ICampaignGrain>(name);

    public override WorkHead HeadOf(Campaign status) =>
        new(status.Name, status.Sequence, status.CreateTime, status.EndTime, status.CancelRequested);

    public override void Stamp(Campaign status, Timestamp now)
    {
        (status.Sequence, status.UpdateTime) = (status.Sequence + 1, now);
        status.EndTime = status.HasEnded ? status.EndTime ?? now : null;
    }

    protected override IEnumerable<string> ListingsOf(Campaign status, string position)
    {
        var label = string.Concat(status.DisplayName.EnumerateRunes().Take(LongestLabel));
        return from parent in new[] { status.Parent, CampaignQuery.AnyParent }
               from kind in new[] { status.Kind, "" }
               select ListOf(parent, status.State, kind).Entry(position + label);
    }

    private static IndexRange ListOf(string parent, CampaignState state, string kind) =>
        IndexRange.Of($"campaigns:{Uri.EscapeDataString(parent)}:{(int)state}:{Uri.EscapeDataString(kind.ToLowerInvariant())}");
}
