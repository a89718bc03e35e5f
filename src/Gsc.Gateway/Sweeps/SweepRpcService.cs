using Google.Api;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Gsc.Client;
using Gsc.Formats.Sweeps;
using Gsc.Gateway.Access;
using Gsc.Gateway.Hosting;
using Gsc.Gateway.Limits;
using Gsc.Grains.Sweeps;
using Gsc.V1;
using Microsoft.AspNetCore.Authorization;

namespace Gsc.Gateway.Sweeps;

/// <summary>The calls of <c>sweep_service.proto</c>. One that names no policy is for planners.</summary>
internal sealed class SweepRpcService(ISweeps sweeps, SweepExports exports, Admission admission, LimitOptions limits)
    : SweepService.SweepServiceBase
{
    public override async Task<SweepRun> CreateSweep(CreateSweepRequest request, ServerCallContext context)
    {
        var sweep = new SweepReader(admission.Admit, context.CancellationToken).Read(request.Sweep);
        return request.ValidateOnly
            ? new SweepRun { DisplayName = sweep.Name, TotalRows = sweep.RowCount }
            : await sweeps.CreateAsync(sweep, request.RequestId, context.CancellationToken);
    }

    public override async Task<SweepRun> UploadSweep(IAsyncStreamReader<Chunk> requestStream, ServerCallContext context) =>
        await CreateSweep(
            await Chunks.ReadAsync(CreateSweepRequest.Parser, requestStream, limits.RequestBytes, context.CancellationToken),
            context);

    [Authorize(Policies.Viewer)]
    public override Task<SweepRun> GetSweep(GetSweepRequest request, ServerCallContext context) =>
        sweeps.GetAsync(request.Name, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override Task<ListSweepsResponse> ListSweeps(ListSweepsRequest request, ServerCallContext context) =>
        sweeps.ListAsync(request, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override async Task WatchSweep(
        WatchSweepRequest request, IServerStreamWriter<SweepRun> responseStream, ServerCallContext context)
    {
        using var watch = context.UntilStopping();
        await foreach (var run in sweeps.WatchAsync(request.Name, request.AfterSequence, watch.Token))
        {
            await responseStream.WriteAsync(run, context.CancellationToken);
        }
    }

    public override Task<SweepRun> CancelSweep(CancelSweepRequest request, ServerCallContext context) =>
        sweeps.CancelAsync(request.Name, context.CancellationToken);

    public override async Task<Empty> DeleteSweep(DeleteSweepRequest request, ServerCallContext context)
    {
        await sweeps.DeleteAsync(request.Name, context.CancellationToken);
        return new Empty();
    }

    [Authorize(Policies.Viewer)]
    public override Task<SweepResult> GetSweepResult(GetSweepResultRequest request, ServerCallContext context) =>
        sweeps.GetResultAsync(request.Name, context.CancellationToken);

    [Authorize(Policies.Viewer)]
    public override async Task<HttpBody> ExportSweep(ExportSweepRequest request, ServerCallContext context)
    {
        var (fileName, file) = await exports.ExportAsync(request, context.CancellationToken);
        context.GetHttpContext().Response.Headers.ContentDisposition = $"attachment; filename=\"{fileName}\"";
        return file;
    }
}
