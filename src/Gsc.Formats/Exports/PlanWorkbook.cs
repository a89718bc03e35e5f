using ClosedXML.Excel;
using Google.Protobuf.WellKnownTypes;
using Gsc.Scheduling.Planning.Results;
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
        AddSheet(workbook, "Bookings", [.. BookingColumn.All.Select(column => column.Heading)], plan.Bookings, booking =>
            [.. BookingColumn.All.Select(column => Cell(column.ValueOf(export.Result, booking)))]);
        if (plan.Scores.Count > 0)
        {
            AddSheet(workbook, "Scores", ["Score", "Value", "Unit", "Meaning"], plan.Scores, score =>
            {
                var known = export.Result.ScoreDefinitions.FirstOrDefault(definition => definition.Name == score.Key);
                return [Text(score.Key), score.Value, Cell(known?.Unit), Cell(known?.Description)];
            });
        }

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

        AddTotals(workbook, export);

        // The library seeks in its stream, which a pipe cannot do.
        using var buffer = new MemoryStream();
        workbook.SaveAs(buffer);
        buffer.WriteTo(output);
    }

    private static void AddTotals(XLWorkbook workbook, PlanExport export)
    {
        var totals = new PlanTotals(export.Result, export.Plan);
        (string By, List<Total> Lines)[] groups =
            [("provider", totals.ByProvider()), ("site", totals.BySite()), ("satellite", totals.BySatellite([]))];
        AddSheet(
            workbook,
            "Totals",
            ["By", "Name", "Bookings", "Hours", "Use (%)", "Cost", "Currency", "Longest gap (hours)"],
            groups.SelectMany(group => group.Lines, (group, total) => (group.By, Total: total)),
            line =>
            [
                Text(line.By), Text(line.Total.Name), line.Total.Bookings, Hours(line.Total.Seconds),
                Math.Round(100 * line.Total.Use, 2), Cell(line.Total.Cost),
                Text(line.Total.Cost is null ? "" : export.Result.Currency), Hours(line.Total.LongestGapSeconds),
            ]);

        static double Hours(long seconds) => Math.Round(TimeSpan.FromSeconds(seconds).TotalHours, 2);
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

    private static XLCellValue Cell(object? value) => value switch
    {
        string text => Text(text),
        Timestamp time => Time(time),
        double number => number,
        _ => Blank.Value,
    };

    // The library takes a leading apostrophe for Excel's own mark of text, and drops it.
    private static XLCellValue Text(string text)
    {
        var kept = PlanExport.Printable(text[..Math.Min(text.Length, LongestCellText - 1)]);
        return kept == "" ? Blank.Value : kept.StartsWith('\'') ? $"'{kept}" : (XLCellValue)kept;
    }

    private static XLCellValue Time(Timestamp? time) =>
        time is null ? Blank.Value : (XLCellValue)Times.FromUnixSeconds(time.Seconds);
}
