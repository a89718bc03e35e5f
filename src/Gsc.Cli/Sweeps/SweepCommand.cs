using System.CommandLine;
using Gsc.Cli.Planning;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Formats.Sources;
using Gsc.Formats.Sweeps;
using Gsc.Grains.Sweeps;

namespace Gsc.Cli.Sweeps;

internal sealed class SweepCommand
{
    private readonly Argument<string> _sweep = new("sweep") { Description = "The sweep file, in YAML or JSON." };
    private readonly Option<string> _out = OutputFolder.CreateOption();
    private readonly DetachOption _detach = new("sweep");
    private readonly ConnectionOptions _server = new();

    public static Command Create()
    {
        var self = new SweepCommand();
        var command = new Command(
            "sweep", "Plans what-if variations of one scenario. Run again on the same --out, it goes on where it stopped.")
        {
            self._sweep,
            self._out,
            self._detach,
        };
        self._server.AddTo(command);
        command.SetAction((parsed, interruption) => ServiceErrors.TranslateAsync(() => self.RunAsync(parsed, interruption)));
        return command.WithExamples(
            "gsc sweep examples/second-antenna.yaml --out out/second-antenna",
            "gsc sweep examples/second-antenna.yaml --server http://localhost:50051 --detach");
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken interruption)
    {
        var (isRemote, detaches) = (_server.NamesServer(parsed), _detach.IsChosen(parsed, _server, _out));
        var directory = parsed.GetRequiredValue(_out);
        _server.WarnIfNoServer(parsed);

        var file = SweepFile.Read(parsed.GetRequiredValue(_sweep), DiskFiles.Instance, Wiring.Validator.Validate, interruption);
        file.Warnings.ToList().ForEach(Messages.Warn);
        if (!detaches)
        {
            OutputFolder.Prepare(directory);
        }

        if (!isRemote)
        {
            await using var embedded = await EmbeddedSweep.StartAsync(file.Valid, directory, interruption);
            return await new SweepDelivery(embedded, directory)
                .RunAsync("Stopped. Run the same command again to go on.", interruption);
        }

        using var client = _server.Connect(parsed);
        var run = await new GscSweepClient(client.Connection).CreateAsync(new() { Sweep = file.Message }, interruption);
        if (detaches)
        {
            Console.WriteLine(run.Id);
            return ExitCode.Done;
        }

        Console.Error.WriteLine($"The server has accepted sweep {run.Id}.");
        return await SweepsCommand.DeliverAsync(client, run, directory, interruption);
    }
}
