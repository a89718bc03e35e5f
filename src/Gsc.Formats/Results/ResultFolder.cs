using Gsc.Formats.Exports;
using Gsc.Report;
using Gsc.Scheduling.Core.Demands;
using Gsc.Text.Files;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Results;

/// <summary>The files that a campaign leaves.</summary>
public static class ResultFolder
{
    public const string BookingsName = "bookings.csv";

    /// <summary>
    /// Writes each file atomically. The tables hold the recommended plan, and only their headers where there is none.
    /// </summary>
    /// <param name="network">Lets the report show passes, outages and set-up beside the bookings.</param>
    /// <exception cref="BadInputException">The folder cannot be written.</exception>
    public static void Write(string directory, Result result, Network? network)
    {
        // These can be made again from the result, and a fault in one of them does not cost that.
        var views = Task.WhenAll(
            Task.Run(() => WriteTables(directory, result)),
            Task.Run(() => AtomicFile.Write(
                Path.Combine(directory, PlanReport.FileName), output => PlanReport.Write(output, result, network))));
        try
        {
            AtomicFile.WriteText(Path.Combine(directory, ResultFile.Name), output => MessageJson.Write(result, output));
        }
        finally
        {
            views.GetAwaiter().GetResult();
        }
    }

    private static void WriteTables(string directory, Result result)
    {
        var plan = result.Plans.FirstOrDefault() ?? new Plan();
        AtomicFile.WriteText(Path.Combine(directory, BookingsName), output => PlanCsv.WriteBookings(result, plan, output));
        AtomicFile.WriteText(Path.Combine(directory, "slots.csv"), output => PlanCsv.WriteSlots(plan, result.Currency, output));

        // Only a replan has actions, but an earlier one's must not be left beside a fresh plan.
        var actionsPath = Path.Combine(directory, "actions.csv");
        if (plan.Changes is not null || File.Exists(actionsPath))
        {
            AtomicFile.WriteText(actionsPath, output => PlanCsv.WriteActions(result, plan, output));
        }
    }
}
