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
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Campaigns;

/// <summary>Checks plans, and hands them out as files.</summary>
internal sealed class PlanFiles(
    ICampaigns campaigns, CampaignViews views, IPassSource passes, Admission admission, TimeProvider clock)
{
    public async Task<PlanVerdict> CheckAsync(CheckPlanRequest request, CancellationToken cancellation)
    {
        if (request.HasCampaign)
        {
            return await views.UseNetworkAsync(
                request.Campaign, network => PlanChecker.Judge(network, request.Bookings), cancellation);
        }

        var scenario = admission.Admit(request.Scenario);
        using var room = await views.ReserveAsync(await campaigns.EstimateAsync(scenario, cancellation), cancellation);
        var found = await passes.FindAsync(scenario, cancellation);
        return PlanChecker.Judge(scenario.Compile(found.Passes), request.Bookings);
    }

    public async Task<(string FileName, HttpBody File)> ExportAsync(ExportPlanRequest request, CancellationToken cancellation)
    {
        var provider = request.Provider == "" ? null : request.Provider;
        if (request.Format == ExportFormat.Html)
        {
            return provider is null
                ? (PlanReport.FileName, await views.RenderAsync(request.Name, PlanReport.FileName, ReportOf, cancellation))
                : throw new BadInputException(new Place("provider"), "The report shows whole plans. Choose another format.");
        }

        var (format, number) = (FormatOf(request.Format), request.Plan == 0 ? 1 : request.Plan);
        var file = await views.RenderAsync(request.Name, (format, number, provider), PlanOf, cancellation);
        return ($"plan-{number}{format.Extension}", file);

        HttpBody PlanOf(Result result)
        {
            var plan = ResultFile.PlanOf(result, number, new Place("plan"));
            var part = ProviderPart.Of(result, plan, provider, new Place("provider"));
            return FileOf(format.MediaType, content => format.Write(content, part.Result, part.Plan, clock.GetUtcNow()));
        }
    }

    private static HttpBody ReportOf(Result result, Network network) =>
        FileOf("text/html; charset=utf-8", content => PlanReport.Write(content, result, network));

    private static PlanFormat FormatOf(ExportFormat format) => format switch
    {
        ExportFormat.Unspecified or ExportFormat.Csv => PlanFormat.Csv,
        ExportFormat.Xlsx => PlanFormat.Xlsx,
        ExportFormat.Ics => PlanFormat.ICalendar,
        ExportFormat.Ccsds => PlanFormat.Ccsds,
        ExportFormat.Satnet => PlanFormat.Satnet,
        _ => throw new BadInputException(new Place("format"), $"{format} is no ExportFormat that this server knows."),
    };

    private static HttpBody FileOf(string mediaType, Action<Stream> write)
    {
        using var content = new MemoryStream();
        write(content);
        return new() { ContentType = mediaType, Data = UnsafeByteOperations.UnsafeWrap(content.ToArray()) };
    }
}
