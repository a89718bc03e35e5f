using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Grains.Campaigns;
using Gsc.V1;

namespace Gsc.Cli.Campaigns;

/// <summary>One campaign on standard output, a fact to a line.</summary>
internal static class CampaignText
{
    public static Option<bool> CreateJsonOption() => new("--json") { Description = "Prints the API's message, for programs." };

    /// <returns>The exit code of a command that has nothing more to do.</returns>
    public static int Print(Campaign campaign, bool asJson)
    {
        if (asJson)
        {
            MessageJson.Write(campaign, Console.Out);
            return ExitCode.Done;
        }

        foreach (var (label, value) in FactsOf(campaign).Where(fact => !string.IsNullOrEmpty(fact.Value)))
        {
            Console.WriteLine($"{label,-15}{Messages.Printable(value!)}");
        }

        return ExitCode.Done;
    }

    private static (string Label, string? Value)[] FactsOf(Campaign campaign) =>
    [
        ("id", campaign.Id),
        ("scenario", campaign.DisplayName),
        ("kind", campaign.Kind),
        ("sweep", campaign.Parent),
        ("creator", campaign.Creator),
        ("priority", OptionValues.NameOf(campaign.Priority)),
        ("state", OptionValues.NameOf(campaign.State)),
        ("progress", campaign is { Progress: null, Preparation: null } ? null : ProgressText.Of(campaign)),
        ("budget used", ProgressText.ShareDone(campaign.Progress) is { } share ? $"{(int)(share * 100)}%" : null),
        ("silos", campaign.HasEnded ? null : string.Join(", ", campaign.Progress?.Silos ?? [])),
        ("created (UTC)", Readable.Time(campaign.CreateTime)),
        ("started (UTC)", Readable.Time(campaign.StartTime)),
        ("ended (UTC)", Readable.Time(campaign.EndTime)),
        ("error", campaign.Error?.Message),
    ];
}
