using Grpc.Core;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Formats.Results;
using Gsc.Grains.Campaigns;
using Gsc.Report;
using Gsc.Scheduling.Planning;
using Gsc.Text.Files;
using Gsc.V1;

namespace Gsc.Cli.Runners;

/// <summary>A server, over gRPC. Disposing the runner disposes the client.</summary>
internal sealed class RemoteRunner(GscClient client) : ICampaignRunner
{
    public Task<Campaign> CreateAsync(ValidScenario scenario, CampaignRequest request, CancellationToken cancellation) =>
        client.CreateAsync(
            new CreateCampaignRequest
            {
                Scenario = scenario.Message,
                RequestId = request.RequestId,
                Priority = request.Priority,
                AutoIslands = request.HasAutoIslands,
            },
            cancellation);

    public IAsyncEnumerable<Campaign> WatchAsync(string name, CancellationToken cancellation) =>
        client.WatchAsync(name, 0, cancellation);

    public Task CancelAsync(string name) => client.CancelAsync(name);

    public Task<Result> GetResultAsync(string name, CancellationToken cancellation) => client.GetResultAsync(name, cancellation);

    public async Task WriteFolderAsync(string directory, string name, Result result)
    {
        ResultFolder.Write(directory, result, network: null);
        try
        {
            // Only the server has the passes, so its report is the fuller one.
            var report = await client.ExportAsync(name, ExportFormat.Html);
            AtomicFile.Write(Path.Combine(directory, PlanReport.FileName), report.Data.WriteTo);
        }
        catch (RpcException failure)
        {
            Messages.Warn($"{PlanReport.FileName} shows no passes, since the server did not send them. {failure.Status.Detail}");
        }
    }

    public void Dispose() => client.Dispose();
}
