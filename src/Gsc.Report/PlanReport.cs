using Gsc.Report.Packing;
using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Report;

/// <summary>A result as one web page, which works offline.</summary>
public static class PlanReport
{
    public const string FileName = "report.html";

    /// <param name="network">Gives the passes, orbits, sites and outages. Without it the page shows the result alone.</param>
    public static void Write(Stream output, Result result, Network? network) =>
        ReportPage.Write(output, result.Scenario, "plan/main.js", BlocksOf("plans", result, network));

    /// <summary>A result's data in a page, as <c>plan/main.js</c> reads it.</summary>
    internal static (string Id, byte[] Data)[] BlocksOf(string id, Result result, Network? network)
    {
        if (network is null)
        {
            return [(id, PlanPack.Of(result, network))];
        }

        var passes = Task.Run(() => PassPack.Of(network.World));
        return [(id, PlanPack.Of(result, network)), ($"{id}-passes", passes.GetAwaiter().GetResult())];
    }
}
