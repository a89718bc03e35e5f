using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Results;

/// <summary>Plans to check: a result, or one plan as a table of bookings in CSV or a workbook.</summary>
/// <param name="Lines">For a table, the line of each booking. Null for a result.</param>
public sealed record PlanFile(Result Result, IReadOnlyList<int>? Lines)
{
    /// <summary>What could be read, which is of no use where <paramref name="findings"/> has gained errors.</summary>
    public static PlanFile? Read(string path, FindingList findings) =>
        ResultFile.Open(path, findings) is { } file ? Read(file, findings) : null;

    private static PlanFile? Read(SourceFile file, FindingList findings)
    {
        if (Document.IsJson(file))
        {
            return ResultFile.Read(file, findings) is { } result ? new PlanFile(result, Lines: null) : null;
        }

        if (TableBinder.Read(file, Booking.Descriptor, findings) is not { } rows)
        {
            return null;
        }

        var plan = new Plan { Bookings = { rows.Select(row => (Booking)row.Message) } };
        return new PlanFile(new Result { Plans = { plan } }, rows.ConvertAll(row => row.Line));
    }
}
