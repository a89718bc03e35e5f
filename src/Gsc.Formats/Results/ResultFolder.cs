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

    private const string SlotsName = "slots.csv";
    private const string ActionsName = "actions.csv";
    private const string PreviousMark = ".previous";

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

    /// <summary>Where a replan keeps a file that it replaces: <c>result.previous.json</c>.</summary>
    public static string PreviousOf(string path) => Path.ChangeExtension(path, PreviousMark + Path.GetExtension(path));

    public static bool IsPrevious(string path) =>
        Path.GetFileNameWithoutExtension(path).EndsWith(PreviousMark, StringComparison.Ordinal);

    /// <summary>The path of the result that a table or a calendar would have been written with.</summary>
    internal static string ResultBeside(string path) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", IsPrevious(path) ? PreviousOf(ResultFile.Name) : ResultFile.Name);

    /// <summary>Deletes what <see cref="Write"/> writes, and the folder if that leaves it empty.</summary>
    internal static void Delete(string directory)
    {
        Array.ForEach(
            [ResultFile.Name, BookingsName, SlotsName, ActionsName, PlanReport.FileName],
            name => File.Delete(Path.Combine(directory, name)));
        if (!Directory.EnumerateFileSystemEntries(directory).Any())
        {
            Directory.Delete(directory);
        }
    }

    private static void WriteTables(string directory, Result result)
    {
        var plan = result.Plans.FirstOrDefault() ?? new Plan();
        AtomicFile.WriteText(Path.Combine(directory, BookingsName), output => PlanCsv.WriteBookings(result, plan, output));
        AtomicFile.WriteText(Path.Combine(directory, SlotsName), output => PlanCsv.WriteSlots(plan, result.Currency, output));

        // Only a replan has actions, but an earlier one's must not be left beside a fresh plan.
        var actionsPath = Path.Combine(directory, ActionsName);
        if (plan.Changes is not null || File.Exists(actionsPath))
        {
            AtomicFile.WriteText(actionsPath, output => PlanCsv.WriteActions(result, plan, output));
        }
    }
}
