using Gsc.Grains.Catalogue;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Which campaigns to list. A campaign must pass every filter that is set.</summary>
public sealed record CampaignQuery
{
    public const int DefaultPageSize = Listing.DefaultPageSize;
    public const int LargestPageSize = Listing.LargestPageSize;
    public const string AnyParent = "-";

    public CampaignState[] States { get; init; } = [];

    public string Kind { get; init; } = "";

    /// <summary>A part of the first 256 letters of the scenario's name, in any case.</summary>
    public string DisplayName { get; init; } = "";

    /// <summary>A sweep's name, or <see cref="AnyParent"/>. Where it is empty, the campaigns of sweeps are left out.</summary>
    public string Parent { get; init; } = "";

    /// <summary>The default where it is 0, and the largest where it is larger.</summary>
    public int PageSize { get; init; }

    public string PageToken { get; init; } = "";
}

/// <param name="NextPageToken">Empty on the last page.</param>
/// <param name="TotalSize">The campaigns that pass the filters, on all pages.</param>
public sealed record CampaignPage(Campaign[] Campaigns, string NextPageToken, int TotalSize);
