using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Planning;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Grains.Campaigns;
using Gsc.Text.Findings;
using Gsc.V1;
using static Google.Protobuf.WellKnownTypes.TimeExtensions;

namespace Gsc.Cli.Campaigns;

internal static class CampaignsCommand
{
    private const string Example = "3f9c2a71d04be856 --server http://localhost:50051";

    private static readonly ConnectionOptions Server = new();

    private static readonly Argument<string> Id =
        new("id") { Description = "The campaign's id, as plan --detach and list print it." };

    private delegate Task<int> CampaignAction(GscClient client, string id, ParseResult parsed, CancellationToken cancellation);

    public static Command Create()
    {
        var command = new Command("campaigns", "Campaigns on a server, which --server or GSC_SERVER names.")
        {
            ListCommand.Create(Server),
            Show(),
            Watch(),
            FetchResult(),
            Cancel(),
            Extend(),
            Retry(),
            Delete(),
        };
        Server.AddTo(command);
        return command.WithExamples("gsc campaigns list --server http://localhost:50051", $"gsc campaigns result {Example}");
    }

    private static Command Show()
    {
        var json = CampaignText.CreateJsonOption();
        return Subcommand("show", "Prints where a campaign stands.", [json], async (client, id, parsed, cancellation) =>
            CampaignText.Print(await client.GetAsync(id, cancellation), parsed.GetValue(json)));
    }

    private static Command Watch()
    {
        var json = CampaignText.CreateJsonOption();
        const string Description = "Follows a campaign to its end. Ctrl+C leaves it running.";
        return Subcommand("watch", Description, [json], async (client, id, parsed, cancellation) =>
        {
            Campaign ended;
            using (var progress = ProgressDisplay.OnStandardError())
            {
                ended = await new RemoteRunner(client).AwaitEndAsync(id, progress.Show, cancellation);
            }

            CampaignText.Print(ended, parsed.GetValue(json));
            return ended.State switch
            {
                CampaignState.Infeasible => ExitCode.Infeasible,
                CampaignState.Failed => ended.Error.InputErrors.Count > 0 ? ExitCode.BadInput : ExitCode.ServiceFailed,
                _ => ExitCode.Done,
            };
        });
    }

    private static Command FetchResult()
    {
        var path = OutputFolder.CreateOption();
        var soFar = new Option<bool>("--so-far") { Description = "Takes the best plans until now, or until it failed." };
        const string Description = "Waits for the end, and writes what plan writes.";
        return Subcommand("result", Description, [path, soFar], async (client, id, parsed, cancellation) =>
        {
            var runner = new RemoteRunner(client);
            var campaign = await client.GetAsync(id, cancellation);
            var folder = OutputFolder.Prepare(parsed.GetRequiredValue(path));
            var result = parsed.GetValue(soFar)
                ? await client.GetResultAsync(id, cancellation)
                : await AwaitResultAsync(runner, campaign, cancellation);
            return await folder.DeliverAsync(runner, campaign.Name, result, shownWarnings: []);
        });
    }

    private static async Task<Result> AwaitResultAsync(ICampaignRunner runner, Campaign campaign, CancellationToken cancellation)
    {
        using var progress = ProgressDisplay.OnStandardError();
        try
        {
            return (await runner.AwaitResultAsync(campaign.Name, progress.Show, cancellation)).Result;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new BadInputException(
                default, $"Campaign {campaign.Id} was cancelled before its search began. Extend it to run it.");
        }
    }

    private static Command Cancel() =>
        Subcommand("cancel", "Stops a campaign, and keeps its best plans.", [], async (client, id, _, cancellation) =>
            CampaignText.Print(await client.CancelAsync(id, cancellation), asJson: false));

    private static Command Extend()
    {
        var time = OptionValues.Duration("--time-limit", "More running time, such as 10m.");
        var evaluations = OptionValues.Count("--evaluations", "More plans to score.");
        const string Description = "Adds budget, from the checkpoint. With none given, it goes on until it stops improving.";
        return Subcommand("extend", Description, [time, evaluations], async (client, id, parsed, cancellation) =>
        {
            var extension = new BudgetExtension { TimeLimit = parsed.GetValue(time)?.ToDuration() };
            if (parsed.GetValue(evaluations) is { } more)
            {
                extension.Evaluations = more;
            }

            return CampaignText.Print(await client.ExtendAsync(id, extension, cancellation), asJson: false);
        });
    }

    private static Command Retry() =>
        Subcommand("retry", "Runs a failed campaign again, from its checkpoint.", [], async (client, id, _, cancellation) =>
            await client.GetAsync(id, cancellation) is { State: not CampaignState.Failed } other
                ? throw new BadInputException(
                    default, $"Campaign {other.Id} is {OptionValues.NameOf(other.State)}. Only a failed one can be retried.")
                : CampaignText.Print(await client.RetryAsync(id, cancellation), asJson: false));

    private static Command Delete() =>
        Subcommand("delete", "Deletes an ended campaign, with its result.", [], async (client, id, _, cancellation) =>
        {
            await client.DeleteAsync(id, cancellation);
            return ExitCode.Done;
        });

    private static Command Subcommand(string name, string description, Option[] options, CampaignAction action)
    {
        var command = new Command(name, description) { Id };
        Array.ForEach(options, command.Add);
        command.SetAction(async (parsed, cancellation) =>
        {
            using var client = Server.Connect(parsed);
            return await ServiceErrors.TranslateAsync(() => action(client, parsed.GetRequiredValue(Id), parsed, cancellation));
        });
        return command.WithExamples($"gsc campaigns {name} {Example}");
    }
}
