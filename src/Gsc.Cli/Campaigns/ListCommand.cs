using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Grains.Campaigns;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Cli.Campaigns;

internal static class ListCommand
{
    private static readonly Option<string[]> States =
        new("--state") { Description = "Only these, such as queued,running.", HelpName = "STATES" };

    private static readonly Option<string> Kind = new("--kind") { Description = "Only this kind of demand.", HelpName = "KIND" };

    private static readonly Option<string> Name =
        new("--name") { Description = "Only scenarios with this in their name.", HelpName = "TEXT" };

    private static readonly Option<string> Parent =
        new("--parent") { Description = "The rows of this sweep; - for those of all.", HelpName = "SWEEP" };

    private static readonly Option<long?> Limit =
        OptionValues.Count("--limit", "Only this many of the newest.", most: int.MaxValue);

    private static readonly Option<bool> Json = CampaignText.CreateJsonOption();

    public static Command Create(ConnectionOptions server)
    {
        var command = new Command("list", "Lists campaigns, newest first.") { States, Kind, Name, Parent, Limit, Json };
        command.SetAction(async (parsed, cancellation) =>
        {
            var (filters, limit) = (FiltersOf(parsed), (int?)parsed.GetValue(Limit) ?? int.MaxValue);
            filters.PageSize = Math.Min(limit, CampaignQuery.LargestPageSize);
            using var client = server.Connect(parsed);
            var campaigns = client.ListAsync(filters, cancellation).Take(limit);
            Print(await ServiceErrors.TranslateAsync(() => campaigns.ToListAsync(cancellation).AsTask()), parsed);
            return ExitCode.Done;
        });
        return command.WithExamples("gsc campaigns list --state queued,running --server http://localhost:50051");
    }

    private static ListCampaignsRequest FiltersOf(ParseResult parsed)
    {
        var findings = new FindingList();
        var states = (parsed.GetValue(States) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries));
        var filters = new ListCampaignsRequest
        {
            States = { states.Select(OptionValues.ParseChoice<CampaignState>).Select(Report) },
            Kind = parsed.GetValue(Kind) ?? "",
            DisplayName = parsed.GetValue(Name) ?? "",
            Parent = parsed.GetValue(Parent) ?? "",
        };
        findings.ThrowIfErrors();
        return filters;

        CampaignState Report(Parsed<CampaignState> state) => state.OrReport(new Place(States.Name), findings) ?? default;
    }

    private static void Print(List<Campaign> campaigns, ParseResult parsed)
    {
        if (parsed.GetValue(Json))
        {
            MessageJson.Write(new ListCampaignsResponse { Campaigns = { campaigns }, TotalSize = campaigns.Count }, Console.Out);
        }
        else if (campaigns.Count == 0)
        {
            Console.Error.WriteLine("No campaign matches.");
        }
        else
        {
            string[] headings = ["id", "state", "scenario", "created (UTC)", "evaluations", "kind", "priority"];
            new Page(Console.Out, Terminal.OfOutput()).Table(headings, campaigns, CellsOf, campaigns.Count, essential: 3);
        }
    }

    private static string[] CellsOf(Campaign campaign) =>
    [
        campaign.Id,
        OptionValues.NameOf(campaign.State),
        campaign.DisplayName,
        Readable.Time(campaign.CreateTime),
        Readable.Count(campaign.Progress?.Evaluations ?? 0),
        campaign.Kind,
        OptionValues.NameOf(campaign.Priority),
    ];
}
