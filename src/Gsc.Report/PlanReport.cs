using Gsc.Report.Packing;
using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Report;

/// <summary>A result as one web page, which works offline.</summary>
public static class PlanReport
{
    public const string FileName = "report.html";

    /// <param name="network">Gives the passes, outages, set-up and time zones. Without it the page shows the result alone.</param>
    public static void Write(Stream output, Result result, Network? network) =>
        ReportPage.Write(output, result.Scenario, "plan/main.js", ("plans", PlanPack.Of(result, network)));
}
