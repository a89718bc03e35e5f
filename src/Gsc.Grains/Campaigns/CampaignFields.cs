namespace Gsc.Grains.Campaigns;

/// <summary>The fields of a campaign's record, whose key is the campaign's name.</summary>
internal static class CampaignFields
{
    public const string Campaign = "campaign";

    public const string Scenario = "scenario";

    /// <summary>The W3C id of the span that created the campaign, or nothing.</summary>
    public const string Trace = "trace";

    /// <summary>Written before the first epoch, so that every later epoch plans with the very same passes.</summary>
    public const string Passes = "passes";

    /// <summary>What the prediction warned of, one to a line.</summary>
    public const string PassWarnings = "passWarnings";

    public const string Checkpoint = "checkpoint";

    /// <summary>The final one, or the latest that was asked for while the campaign ran.</summary>
    public const string Result = "result";
}
