using ClosedXML.Excel;
using Google.Protobuf.WellKnownTypes;
using Gsc.Text.Values;

namespace Gsc.Formats.Exports;

/// <summary>
/// A plan as an Excel workbook. Times are real dates, in UTC, and names are text cells, which never run as formulas.
/// </summary>
internal static class PlanWorkbook
{
    private const int LongestCellText = 32_767;
    private const int WidestColumn = 60;

    public static void Write(PlanExport export, Stream output)
    {
        var plan = export.Plan;
        using var workbook = new XLWorkbook();
        AddSheet(workbook, "Bookings", ["Satellite", "Antenna", "Task", "Start (UTC)", "End (UTC)"], plan.Bookings, booking =>
            [Text(booking.Satellite), Text(booking.Antenna), Text(booking.Task), Time(booking.Start), Time(booking.End)]);
        AddSheet(workbook, "Scores", ["Score", "Value"], plan.Scores, score => [Text(score.Key), score.Value]);
        if (plan.Slots.Count > 0)
        {
            AddSheet(workbook, "Slots", ["Antenna", "Start (UTC)", "End (UTC)", "Days", "Cost", "Currency"], plan.Slots, slot =>
                [Text(slot.Antenna), Time(slot.Start), Time(slot.End), slot.Days, slot.Cost, Text(export.Result.Currency)]);
        }

        if (plan.Omissions.Count > 0)
        {
            AddSheet(workbook, "Left out", ["Satellite", "Task", "From (UTC)", "Until (UTC)", "Reason"], plan.Omissions, left =>
                [Text(left.Satellite), Text(left.Task), Time(left.Interval?.Start), Time(left.Interval?.End), Text(left.Reason)]);
        }

        // The library seeks in its stream, which a pipe cannot do.
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        buffer.WriteTo(output);
    }

    private static void AddSheet<T>(
        XLWorkbook workbook, string name, string[] headings, IEnumerable<T> items, Func<T, XLCellValue[]> cellsOf)
    {
        const string TimeFormat = "yyyy-mm-dd hh:mm:ss";
        var sheet = workbook.AddWorksheet(name);
        var widths = new int[headings.Length];
        foreach (var (row, values) in items.Select(cellsOf).Prepend(Array.ConvertAll(headings, Text)).Index())
        {
            foreach (var (column, value) in values.Index())
            {
                var cell = sheet.Cell(row + 1, column + 1).SetValue(value);
                if (value.IsDateTime)
                {
                    cell.Style.DateFormat.Format = TimeFormat;
                }

                widths[column] = Math.Max(widths[column], value.IsDateTime ? TimeFormat.Length : value.ToString().Length);
            }
        }

        // By letters, since measuring text needs fonts that a server may not have. The margin is for the filter's button.
        foreach (var (column, width) in widths.Index())
        {
            sheet.Column(column + 1).Width = Math.Min(WidestColumn, width + 4);
        }

        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.RangeUsed()!.SetAutoFilter();
    }

    // The library takes a leading apostrophe for Excel's own mark of text, and drops it.
    private static XLCellValue Text(string text)
    {
        var kept = PlanExport.Printable(text[..Math.Min(text.Length, LongestCellText - 1)]);
        return kept == "" ? Blank.Value : kept.StartsWith('\'') ? $"'{kept}" : (XLCellValue)kept;
    }

    private static XLCellValue Time(Timestamp? time) =>
        time is null ? Blank.Value : (XLCellValue)Times.FromUnixSeconds(time.Seconds);
}
