using Grpc.Core;
using Gsc.Cli.Runners;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Text.Files;
using Gsc.V1;

namespace Gsc.Cli.Sweeps;

/// <summary>A sweep on a server, over gRPC.</summary>
internal sealed class RemoteSweep(GscClient client, string name) : ISweepRunner
{
    private readonly GscSweepClient _sweeps = new(client.Connection);

    public IAsyncEnumerable<SweepRun> WatchAsync(CancellationToken cancellation) => _sweeps.WatchAsync(name, cancellation);

    public Task<SweepResult> GetResultAsync(CancellationToken cancellation) => _sweeps.GetResultAsync(name, cancellation);

    public async Task WriteRowAsync(string directory, SweepRow row, CancellationToken cancellation)
    {
        try
        {
            await new RemoteRunner(client).WriteFolderAsync(
                directory, row.Campaign, await client.GetResultAsync(row.Campaign, cancellation));
        }
        catch (RpcException gone) when (gone.StatusCode == StatusCode.NotFound)
        {
            Messages.Warn($"Row {row.Number} has its scores, but no result. {gone.Status.Detail}");
        }
    }

    public async Task WriteReportAsync(string path, SweepResult table, CancellationToken cancellation) =>
        AtomicFile.Write(path, (await _sweeps.ExportAsync(name, ExportFormat.Html, cancellation)).Data.WriteTo);
}
