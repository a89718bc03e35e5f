using Google.Api;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Gsc.Client;
using Gsc.Gateway.Access;
using Gsc.Gateway.Hosting;
using Gsc.Gateway.Limits;
using Gsc.Grains.Campaigns;
using Gsc.V1;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Net.Http.Headers;

namespace Gsc.Gateway.Campaigns;

/// <summary>The calls of <c>campaign_service.proto</c>. One that names no policy is for planners.</summary>
internal sealed class CampaignRpcService(
    ICampaigns campaigns, CampaignStarter starter, CampaignViews views, PlanFiles plans, LimitOptions limits)
    : CampaignService.CampaignServiceBase
{
    public override Task<Campaign> CreateCampaign(CreateCampaignRequest request, ServerCallContext context) =>
        starter.CreateAsync(request, context.CancellationToken);

    public override async Task<Campaign> UploadCampaign(IAsyncStreamReader<Chunk> requestStream, ServerCallContext context)
    {
        var request = await Chunks.ReadAsync(
            CreateCampaignRequest.Parser, requestStream, limits.RequestBytes, context.CancellationToken);
        return await CreateCampaign(request, context);
    }

    public override Task<Campaign> ReplanCampaign(ReplanCampaignRequest request, ServerCallContext context) =>
        starter.ReplanAsync(request, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override Task<Campaign> GetCampaign(GetCampaignRequest request, ServerCallContext context) =>
        campaigns.GetAsync(request.Name, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override async Task<ListCampaignsResponse> ListCampaigns(ListCampaignsRequest request, ServerCallContext context)
    {
        var query = new CampaignQuery
        {
            States = [.. request.States],
            Kind = request.Kind,
            DisplayName = request.DisplayName,
            Parent = request.Parent,
            PageSize = request.PageSize,
            PageToken = request.PageToken,
        };
        var page = await campaigns.ListAsync(query, context.CancellationToken);
        return new() { Campaigns = { page.Campaigns }, NextPageToken = page.NextPageToken, TotalSize = page.TotalSize };
    }

    [Authorize(Policies.Viewer)]
    public override async Task WatchCampaign(
        WatchCampaignRequest request, IServerStreamWriter<Campaign> responseStream, ServerCallContext context)
    {
        using var watch = context.UntilStopping();
        await foreach (var campaign in campaigns.WatchAsync(request.Name, request.AfterSequence, watch.Token))
        {
            await responseStream.WriteAsync(campaign, context.CancellationToken);
        }
    }

    public override Task<Campaign> CancelCampaign(CancelCampaignRequest request, ServerCallContext context) =>
        campaigns.CancelAsync(request.Name, context.CancellationToken);

    public override Task<Campaign> ExtendCampaign(ExtendCampaignRequest request, ServerCallContext context) =>
        campaigns.ExtendAsync(request.Name, request.Extension ?? new BudgetExtension(), context.CancellationToken);

    public override Task<Campaign> RetryCampaign(RetryCampaignRequest request, ServerCallContext context) =>
        campaigns.RetryAsync(request.Name, context.CancellationToken);

    public override async Task<Empty> DeleteCampaign(DeleteCampaignRequest request, ServerCallContext context)
    {
        await campaigns.DeleteAsync(request.Name, context.CancellationToken);
        return new Empty();
    }

    [Authorize(Policies.Viewer)]
    public override Task<Scenario> GetScenario(GetScenarioRequest request, ServerCallContext context) =>
        campaigns.GetScenarioAsync(request.Name, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override Task<Result> GetResult(GetResultRequest request, ServerCallContext context) =>
        views.GetResultAsync(request.Name, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override async Task DownloadResult(
        DownloadResultRequest request, IServerStreamWriter<Chunk> responseStream, ServerCallContext context)
    {
        var result = await views.GetResultAsync(request.Name, context.CancellationToken);
        await Chunks.WriteAsync(result, responseStream, context.CancellationToken);
    }

    [Authorize(Policies.Viewer)]
    public override async Task<HttpBody> ExportPlan(ExportPlanRequest request, ServerCallContext context)
    {
        var (fileName, file) = await plans.ExportAsync(request, context.CancellationToken);
        context.GetHttpContext().Response.Headers[HeaderNames.ContentDisposition] = $"attachment; filename=\"{fileName}\"";
        return file;
    }

    public override Task<PlanVerdict> CheckPlan(CheckPlanRequest request, ServerCallContext context) =>
        plans.CheckAsync(request, context.CancellationToken);
}
