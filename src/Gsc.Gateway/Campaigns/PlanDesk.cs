using Google.Api;
using Google.Protobuf;
using Gsc.Formats.Exports;
using Gsc.Formats.Results;
using Gsc.Gateway.Limits;
using Gsc.Grains.Campaigns;
using Gsc.Grains.PassCache;
using Gsc.Report;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Campaigns;

/// <summary>Checks plans, and hands them out as files.</summary>
internal sealed class PlanDesk(
    ICampaigns campaigns, IPassSource passes, Admission admission, ScenarioValidator validator, TimeProvider clock)
{
    public async Task<PlanVerdict> CheckAsync(CheckPlanRequest request, CancellationToken cancellation)
    {
        var network = request.HasCampaign
            ? await NetworkOfAsync(request.Campaign, cancellation)
            : await CompileAsync(admission.Admit(request.Scenario), cancellation);
        return PlanChecker.Judge(network, request.Bookings);
    }

    public async Task<(string FileName, HttpBody File)> ExportAsync(ExportPlanRequest request, CancellationToken cancellation)
    {
        var result = await campaigns.GetResultAsync(request.Name, cancellation);
        using var content = new MemoryStream();
        if (request.Format == ExportFormat.Html)
        {
            PlanReport.Write(content, result, await NetworkOfAsync(request.Name, cancellation));
            return (PlanReport.FileName, FileOf(content, "text/html; charset=utf-8"));
        }

        var (format, number) = (FormatOf(request.Format), request.Plan == 0 ? 1 : request.Plan);
        format.Write(content, result, ResultFile.PlanOf(result, number, new Place("plan")), clock.GetUtcNow());
        return ($"plan-{number}{format.Extension}", FileOf(content, format.MediaType));
    }

    public async Task<Network> NetworkOfAsync(string campaign, CancellationToken cancellation)
    {
        var scenario = validator.Validate(await campaigns.GetScenarioAsync(campaign, cancellation));
        return scenario.Compile(await campaigns.GetPassesAsync(campaign, cancellation));
    }

    private static PlanFormat FormatOf(ExportFormat format) => format switch
    {
        ExportFormat.Unspecified or ExportFormat.Csv => PlanFormat.Csv,
        ExportFormat.Xlsx => PlanFormat.Xlsx,
        ExportFormat.Ics => PlanFormat.ICalendar,
        ExportFormat.Ccsds => PlanFormat.Ccsds,
        _ => throw new BadInputException(new Place("format"), $"{format} is no ExportFormat that this server knows."),
    };

    private static HttpBody FileOf(MemoryStream content, string mediaType) =>
        new() { ContentType = mediaType, Data = UnsafeByteOperations.UnsafeWrap(content.ToArray()) };

    private async Task<Network> CompileAsync(ValidScenario scenario, CancellationToken cancellation) =>
        scenario.Compile((await passes.FindAsync(scenario, cancellation)).Passes);
}
