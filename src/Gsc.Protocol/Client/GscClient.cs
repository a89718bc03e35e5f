using System.Runtime.CompilerServices;
using Google.Api;
using Grpc.Core;
using Gsc.V1;

namespace Gsc.Client;

/// <summary>
/// The campaigns of a server. Every call rides out an outage for <see cref="GscClientOptions.Patience"/>, and fails with
/// an <see cref="RpcException"/>. One client serves any number of calls at once.
/// </summary>
public sealed class GscClient : IDisposable
{
    private readonly CampaignService.CampaignServiceClient _rpc;

    /// <param name="address">Of the server's gRPC port. Nothing connects until the first call.</param>
    public GscClient(Uri address, GscClientOptions? options = null)
    {
        Connection = new GscConnection(address, options);
        _rpc = new CampaignService.CampaignServiceClient(Connection.Invoker);
    }

    /// <summary>For the server's other services.</summary>
    public GscConnection Connection { get; }

    public Task<Campaign> CreateAsync(Scenario scenario, CancellationToken cancellation = default) =>
        CreateAsync(new CreateCampaignRequest { Scenario = scenario }, cancellation);

    /// <summary>Starts a campaign of any size. A request with no id is given one, which makes retries safe.</summary>
    public Task<Campaign> CreateAsync(CreateCampaignRequest request, CancellationToken cancellation = default)
    {
        var named = request.Clone();
        named.RequestId = IdOrNew(request.RequestId);
        return named.CalculateSize() > Chunks.SizeBytes
            ? Connection.RetryAsync(options => Chunks.UploadAsync(named, _rpc.UploadCampaign, options), cancellation)
            : CallAsync(_rpc.CreateCampaignAsync, named, cancellation);
    }

    /// <summary>Starts a campaign whose plans disturb one of another campaign's as little as they can.</summary>
    public Task<Campaign> ReplanAsync(ReplanCampaignRequest request, CancellationToken cancellation = default)
    {
        var named = new ReplanCampaignRequest(request) { RequestId = IdOrNew(request.RequestId) };
        return CallAsync(_rpc.ReplanCampaignAsync, named, cancellation);
    }

    public Task<Campaign> GetAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(_rpc.GetCampaignAsync, new GetCampaignRequest { Name = name }, cancellation);

    /// <summary>The campaigns that pass the filters, newest first. Pages are fetched as they are needed.</summary>
    public async IAsyncEnumerable<Campaign> ListAsync(
        ListCampaignsRequest? filters = null, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        var request = filters?.Clone() ?? new ListCampaignsRequest();
        do
        {
            var page = await CallAsync(_rpc.ListCampaignsAsync, request, cancellation).ConfigureAwait(false);
            foreach (var campaign in page.Campaigns)
            {
                yield return campaign;
            }

            request.PageToken = page.NextPageToken;
        }
        while (request.PageToken != "");
    }

    /// <summary>The campaign each time that it has changed, and last as it ended. Resumes by itself after an outage.</summary>
    public IAsyncEnumerable<Campaign> WatchAsync(string name, long afterSequence = 0, CancellationToken cancellation = default) =>
        Connection.ResumeAsync<Campaign>(
            (last, options) =>
                _rpc.WatchCampaign(new() { Name = name, AfterSequence = last?.Sequence ?? afterSequence }, options),
            cancellation);

    /// <summary>The campaign, once it has ended.</summary>
    public async Task<Campaign> WaitAsync(string name, CancellationToken cancellation = default) =>
        await WatchAsync(name, cancellation: cancellation).LastAsync(cancellation).ConfigureAwait(false);

    /// <summary>Stops the search and keeps its front.</summary>
    public Task<Campaign> CancelAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(_rpc.CancelCampaignAsync, new CancelCampaignRequest { Name = name }, cancellation);

    /// <summary>Adds budget, once, however often the call is retried.</summary>
    public Task<Campaign> ExtendAsync(string name, BudgetExtension extension, CancellationToken cancellation = default)
    {
        var named = new BudgetExtension(extension) { RequestId = IdOrNew(extension.RequestId) };
        return CallAsync(_rpc.ExtendCampaignAsync, new ExtendCampaignRequest { Name = name, Extension = named }, cancellation);
    }

    /// <summary>Reopens a failed campaign from its checkpoint. Any other stays as it is.</summary>
    public Task<Campaign> RetryAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(_rpc.RetryCampaignAsync, new RetryCampaignRequest { Name = name }, cancellation);

    public Task DeleteAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(_rpc.DeleteCampaignAsync, new DeleteCampaignRequest { Name = name }, cancellation);

    public Task<Scenario> GetScenarioAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(_rpc.GetScenarioAsync, new GetScenarioRequest { Name = name }, cancellation);

    /// <summary>The result, of any size; for a running campaign, the result so far.</summary>
    public Task<Result> GetResultAsync(string name, CancellationToken cancellation = default) =>
        Connection.RetryAsync(options => DownloadAsync(name, options), cancellation);

    /// <summary>One plan as a file.</summary>
    /// <param name="plan">Counted from 1, which is the recommended plan.</param>
    public Task<HttpBody> ExportAsync(string name, ExportFormat format, int plan = 1, CancellationToken cancellation = default) =>
        CallAsync(_rpc.ExportPlanAsync, new ExportPlanRequest { Name = name, Format = format, Plan = plan }, cancellation);

    /// <summary>Scores bookings, and lists every rule that they break.</summary>
    public Task<PlanVerdict> CheckAsync(CheckPlanRequest request, CancellationToken cancellation = default) =>
        CallAsync(_rpc.CheckPlanAsync, request, cancellation);

    public void Dispose() => Connection.Dispose();

    private static string IdOrNew(string requestId) => requestId == "" ? $"{Guid.NewGuid()}" : requestId;

    private Task<TResponse> CallAsync<TRequest, TResponse>(
        Func<TRequest, CallOptions, AsyncUnaryCall<TResponse>> method, TRequest request, CancellationToken cancellation) =>
        Connection.RetryAsync(options => method(request, options).ResponseAsync, cancellation);

    private async Task<Result> DownloadAsync(string name, CallOptions options)
    {
        using var call = _rpc.DownloadResult(new DownloadResultRequest { Name = name }, options);
        return await Chunks.ReadAsync(Result.Parser, call.ResponseStream, cancellation: options.CancellationToken)
            .ConfigureAwait(false);
    }
}
