using Grpc.Core;
using Gsc.Gateway.Hosting;
using Gsc.Gateway.Limits;
using Gsc.Grains.PassCache;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Passes;

/// <summary>The calls of <c>pass_service.proto</c>. They make the silos work, so they are for planners.</summary>
internal sealed class PassRpcService(IPassSource passes, Admission admission) : PassService.PassServiceBase
{
    // A few hundred kilobytes: far under the 4 MB that a gRPC client takes by default.
    private const int PassesPerMessage = 2000;

    public override async Task PredictPasses(
        PredictPassesRequest request, IServerStreamWriter<PredictPassesResponse> responseStream, ServerCallContext context)
    {
        var scenario = admission.AdmitForPasses(request.Scenario);
        using var watch = context.UntilStopping();
        var (warnings, isFirst) = (new FindingList(), true);
        await foreach (var block in passes.StreamAsync(scenario, warnings, watch.Token))
        {
            // The first message goes out even with no passes, since its warnings may say why there are none.
            for (var sent = 0; sent < block.Length || isFirst; sent += PassesPerMessage)
            {
                var response = new PredictPassesResponse
                {
                    Passes = { block.Skip(sent).Take(PassesPerMessage).Select(pass => MessageOf(pass, scenario)) },
                    Warnings = { isFirst ? scenario.Warnings.Concat(warnings.Warnings).Select(warning => $"{warning}") : [] },
                };
                await responseStream.WriteAsync(response, watch.Token);
                isFirst = false;
            }
        }
    }

    private static Pass MessageOf(VisiblePass pass, ValidScenario scenario)
    {
        var setting = scenario.Setting;
        var message = pass.Row >= 0 ? scenario.Message.Passes.Rows[pass.Row].Clone() : new Pass
        {
            Satellite = setting.Satellites[pass.Satellite].Name,
            Site = setting.Sites[pass.Site].Name,
            PeakElevationDeg = pass.PeakElevationDeg,
            StartAzimuthDeg = Math.Round(pass.StartAzimuthDeg, 2),
            PeakAzimuthDeg = Math.Round(pass.PeakAzimuthDeg, 2),
            EndAzimuthDeg = Math.Round(pass.EndAzimuthDeg, 2),
        };
        message.Start = setting.Horizon.TimestampOf(pass.Start);
        message.Peak = pass.HasPeak ? setting.Horizon.TimestampOf(pass.Peak) : null;
        message.End = setting.Horizon.TimestampOf(pass.End);
        return message;
    }
}
