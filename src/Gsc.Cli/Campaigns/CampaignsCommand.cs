using System.CommandLine;

namespace Gsc.Cli.Campaigns;

internal static class CampaignsCommand
{
    public static Command Create() => new("campaigns");
}
