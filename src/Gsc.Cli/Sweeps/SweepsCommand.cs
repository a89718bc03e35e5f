using System.CommandLine;
using Gsc.Cli.Planning;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Grains.Sweeps;
using Gsc.V1;

namespace Gsc.Cli.Sweeps;

internal static class SweepsCommand
{
    private const string AtServer = "--server http://localhost:50051";

    private static readonly ConnectionOptions Server = new();
    private static readonly Argument<string> Id = new("id")
    {
        Description = "The sweep's id, as sweep --detach and list print it.",
    };
    private static readonly Option<string> Out = OutputFolder.CreateOption();

    public static Command Create()
    {
        var command = new Command("sweeps", "Sweeps on a server, which --server or GSC_SERVER names.")
        {
            Acting(new("list", "Lists sweeps, newest first."), ListAsync),
            Acting(
                new("show", "Prints where a sweep stands.") { Id },
                call => PrintAsync(call.Sweeps.GetAsync(call.Id, call.Cancellation))),
            Acting(new("result", "Waits for the end, and writes what sweep writes.") { Id, Out }, FetchAsync),
            Acting(
                new("cancel", "Stops a sweep, and keeps the rows that have ended.") { Id },
                call => PrintAsync(call.Sweeps.CancelAsync(call.Id, call.Cancellation))),
            Acting(new("delete", "Deletes an ended sweep, with its rows' results.") { Id }, DeleteAsync),
        };
        Server.AddTo(command);
        return command.WithExamples($"gsc sweeps list {AtServer}");
    }

    public static Task<int> DeliverAsync(GscClient client, SweepRun run, string directory, CancellationToken interruption) =>
        new SweepDelivery(new RemoteSweep(client, run.Name), directory).RunAsync(
            $"The sweep goes on. Fetch it with 'gsc sweeps result {run.Id}', or stop it with 'gsc sweeps cancel {run.Id}'.",
            interruption);

    private static async Task<int> ListAsync(Call call)
    {
        var (runs, request) = (new List<SweepRun>(), new ListSweepsRequest());
        do
        {
            var page = await call.Sweeps.ListAsync(request, call.Cancellation);
            runs.AddRange(page.Sweeps);
            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken != "");

        SweepText.WriteList(runs, Console.Out);
        return ExitCode.Done;
    }

    private static async Task<int> PrintAsync(Task<SweepRun> run)
    {
        SweepText.WriteList([await run], Console.Out);
        return ExitCode.Done;
    }

    private static async Task<int> FetchAsync(Call call)
    {
        var (run, directory) = (await call.Sweeps.GetAsync(call.Id, call.Cancellation), call.Parsed.GetRequiredValue(Out));
        OutputFolder.Prepare(directory);
        return await DeliverAsync(call.Client, run, directory, call.Cancellation);
    }

    private static async Task<int> DeleteAsync(Call call)
    {
        await call.Sweeps.DeleteAsync(call.Id, call.Cancellation);
        return ExitCode.Done;
    }

    private static Command Acting(Command command, Func<Call, Task<int>> action)
    {
        command.SetAction((parsed, cancellation) => ServiceErrors.TranslateAsync(async () =>
        {
            using var client = Server.Connect(parsed);
            return await action(new Call(client, parsed, cancellation));
        }));
        return command.WithExamples(
            $"gsc sweeps {command.Name}{(command.Arguments.Count > 0 ? " 7be04c19a2d3f658" : "")} {AtServer}");
    }

    private sealed record Call(GscClient Client, ParseResult Parsed, CancellationToken Cancellation)
    {
        public GscSweepClient Sweeps => new(Client.Connection);

        public string Id => Parsed.GetRequiredValue(SweepsCommand.Id);
    }
}
