using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Which campaigns to list. A campaign must pass every filter that is set.</summary>
[GenerateSerializer, Immutable]
public sealed record CampaignQuery
{
    public const int DefaultPageSize = 50;
    public const int LargestPageSize = 1000;
    public const string AnyParent = "-";

    [Id(0)]
    public CampaignState[] States { get; init; } = [];

    [Id(1)]
    public string Kind { get; init; } = "";

    /// <summary>A part of the scenario's name, in any case.</summary>
    [Id(2)]
    public string DisplayName { get; init; } = "";

    /// <summary>A sweep's name, or <see cref="AnyParent"/>. Where it is empty, the campaigns of sweeps are left out.</summary>
    [Id(3)]
    public string Parent { get; init; } = "";

    /// <summary>The default where it is 0, and the largest where it is larger.</summary>
    [Id(4)]
    public int PageSize { get; init; }

    [Id(5)]
    public string PageToken { get; init; } = "";

    internal bool Admits(Campaign campaign) =>
        (States.Length == 0 || States.Contains(campaign.State))
        && (Kind == "" || Kind.Equals(campaign.Kind, StringComparison.OrdinalIgnoreCase))
        && (Parent == AnyParent || Parent == campaign.Parent)
        && campaign.DisplayName.Contains(DisplayName, StringComparison.OrdinalIgnoreCase);
}

/// <param name="NextPageToken">Empty on the last page.</param>
/// <param name="TotalSize">The campaigns that pass the filters, on all pages.</param>
[GenerateSerializer, Immutable]
public sealed record CampaignPage(Campaign[] Campaigns, string NextPageToken, int TotalSize);
