using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>How a scenario is to be run.</summary>
public sealed record CampaignRequest
{
    /// <summary>Any text that is unique to this request, so that a retry makes no second campaign. May be empty.</summary>
    public string RequestId { get; init; } = "";

    public Priority Priority { get; init; } = Priority.Normal;

    /// <summary>Whether a server that it is sent to puts its own threads in the place of the scenario's islands.</summary>
    public bool HasAutoIslands { get; init; }

    /// <summary>The name of the sweep that the campaign belongs to, if any.</summary>
    public string Parent { get; init; } = "";
}
