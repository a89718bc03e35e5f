using Google.Api;
using Google.Protobuf;
using Gsc.Formats.Sweeps;
using Gsc.Gateway.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Sweeps;
using Gsc.Report;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Sweeps;

/// <summary>Hands out a sweep as a file.</summary>
internal sealed class SweepExports(ISweeps sweeps, CampaignViews views)
{
    public async Task<(string FileName, HttpBody File)> ExportAsync(ExportSweepRequest request, CancellationToken cancellation)
    {
        var table = await sweeps.GetResultAsync(request.Name, cancellation);
        using var content = new MemoryStream();
        switch (request.Format)
        {
            case ExportFormat.Unspecified or ExportFormat.Csv:
                AtomicFile.WriteText(content, output => SweepCsv.Write(table, output));
                return (SweepCsv.FileName, FileOf("text/csv; charset=utf-8"));
            case ExportFormat.Html:
                (await ReportAsync(table, cancellation)).Write(content, table);
                return (PlanReport.FileName, FileOf("text/html; charset=utf-8"));
            default:
                throw new BadInputException(new Place("format"), "A sweep comes as EXPORT_FORMAT_CSV or EXPORT_FORMAT_HTML.");
        }

        HttpBody FileOf(string mediaType) =>
            new() { ContentType = mediaType, Data = UnsafeByteOperations.UnsafeWrap(content.ToArray()) };
    }

    private async Task<SweepReport> ReportAsync(SweepResult table, CancellationToken cancellation)
    {
        var report = new SweepReport();
        foreach (var row in table.Rows.Where(row => row.HasResult).TakeWhile(_ => !report.IsFull))
        {
            try
            {
                var result = await views.GetResultAsync(row.Campaign, cancellation);
                report.AddRow(row.Number, result, await views.UseNetworkAsync(row.Campaign, network => network, cancellation));
            }
            catch (NotFoundException)
            {
                // Its campaign was deleted, or has expired. The table still has its scores.
            }
        }

        return report;
    }
}
