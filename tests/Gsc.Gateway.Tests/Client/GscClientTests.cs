using System.Collections.Concurrent;
using Grpc.Core;
using Gsc.Client;
using Gsc.V1;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Client;

public sealed class GscClientTests : IAsyncLifetime
{
    private readonly FlakyService _service = new();
    private WebApplication _host = null!;
    private GscClient _client = null!;

    [Fact]
    public async Task A_create_is_retried_under_one_request_id()
    {
        await _client.CreateAsync(Scenarios.Small(), Token);

        Assert.Equal(3, _service.Seen.Count);
        Assert.NotEmpty(Assert.Single(_service.Seen.Distinct()));
    }

    [Fact]
    public async Task A_watch_resumes_after_a_refusal_and_after_a_broken_connection()
    {
        var updates = await _client.WatchAsync("campaigns/any", cancellation: Token).ToListAsync(Token);

        Assert.Equal([1, 2, 3], updates.Select(update => update.Sequence));
        Assert.Equal(["after 0", "after 1", "after 1"], _service.Seen);
    }

    [Fact]
    public async Task Patience_runs_out()
    {
        using var hasty = new GscClient(_host.Address(), new GscClientOptions { Patience = TimeSpan.FromMilliseconds(200) });

        await RefusalAsync(StatusCode.Unavailable, hasty.GetAsync("campaigns/any", Token));

        Assert.InRange(_service.Seen.Count, 2, 6);
    }

    [Fact]
    public async Task Cancellation_ends_the_wait_for_a_server()
    {
        using var soon = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => _client.GetAsync("campaigns/any", soon.Token));
    }

    [Fact]
    public async Task A_result_beyond_the_usual_message_limit_arrives_whole() =>
        Assert.True(FlakyService.Large.Equals(await _client.GetResultAsync("campaigns/any", Token)));

    public async ValueTask InitializeAsync()
    {
        _host = await MockHost.StartAsync(HttpProtocols.Http2, app => app.MapGrpcService<FlakyService>(), _service);
        _client = new GscClient(_host.Address());
    }

    public ValueTask DisposeAsync()
    {
        _client.Dispose();
        return _host.DisposeAsync();
    }

    private sealed class FlakyService : CampaignService.CampaignServiceBase
    {
        public static Result Large => new() { Notes = { Enumerable.Range(0, 5000).Select(i => $"{i}".PadRight(1000, '.')) } };

        public ConcurrentQueue<string> Seen { get; } = [];

        private static RpcException Unavailable => new(new Status(StatusCode.Unavailable, "Down."));

        public override Task<Campaign> CreateCampaign(CreateCampaignRequest request, ServerCallContext context)
        {
            Seen.Enqueue(request.RequestId);
            return Seen.Count < 3 ? throw Unavailable : Task.FromResult(new Campaign());
        }

        public override Task<Campaign> GetCampaign(GetCampaignRequest request, ServerCallContext context)
        {
            Seen.Enqueue(request.Name);
            throw Unavailable;
        }

        public override async Task WatchCampaign(
            WatchCampaignRequest request, IServerStreamWriter<Campaign> responseStream, ServerCallContext context)
        {
            Seen.Enqueue($"after {request.AfterSequence}");
            if (Seen.Count == 2)
            {
                context.GetHttpContext().Abort();
                return;
            }

            for (var sequence = request.AfterSequence + 1; sequence <= 3; sequence++)
            {
                await responseStream.WriteAsync(
                    Seen.Count == 1 && sequence == 2 ? throw Unavailable : new Campaign { Sequence = sequence });
            }
        }

        public override Task DownloadResult(
            DownloadResultRequest request, IServerStreamWriter<Chunk> responseStream, ServerCallContext context) =>
            Chunks.WriteAsync(Large, responseStream);
    }
}
