using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.PassSharing.Rules;

/// <summary>Warns of a table's row that lies inside another, since a pass is booked only until the next one starts.</summary>
internal static class NestedRows
{
    public static void Warn(IEnumerable<(Pass Row, Place Place)> table, Setting setting, FieldReader fields)
    {
        var nested = (
            from entry in table
            let satellite = setting.Satellites.Find(entry.Row.Satellite)
            let window = new TimeWindow(fields.Time(entry.Row.Start) ?? 0, fields.Time(entry.Row.End) ?? 0)
                .Intersect(setting.Horizon.Window)
            where !window.IsEmpty && setting.Sites.Find(entry.Row.Site) >= 0 && fields.Fleet?.Contains(satellite) != false
            orderby window.Start, window.End
            group (entry.Row, entry.Place, Window: window) by (entry.Row.Satellite, entry.Row.Site) into rows
            from pair in rows.Zip(rows.Skip(1))
            where pair.Second.Window.End < pair.First.Window.End
            select pair).ToList();
        if (nested is [var (outer, inner), ..])
        {
            var others = nested.Count > 1 ? $" The table has {nested.Count} such rows." : "";
            fields.Findings.Warn(
                inner.Place,
                $"This row lies inside {outer.Place.Field}, the pass of {Quote.Of(outer.Row.Satellite)} over "
                + $"{Quote.Of(outer.Row.Site)} from {fields.Horizon.Format(outer.Window.Start)} to "
                + $"{fields.Horizon.Format(outer.Window.End)}. That pass is not booked after "
                + $"{fields.Horizon.Format(inner.Window.Start)}. Remove one of the two, or split the longer.{others}");
        }
    }
}
