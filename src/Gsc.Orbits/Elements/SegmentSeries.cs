using Gsc.Orbits.Elements.Oem;
using Gsc.Orbits.Propagation;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements;

/// <summary>Sorts a file's ephemeris segments by object, and lays them end to end.</summary>
internal static class SegmentSeries
{
    public static IEnumerable<SpaceObject> ObjectsOf(IEnumerable<OemSegment> segments) => segments
        .GroupBy(segment => segment.Label with { Name = segment.Label.Name.ToUpperInvariant() })
        .SelectMany(group => IsNameless(group.Key) ? group.Select(segment => Join([segment])) : [Join([.. group])]);

    private static bool IsNameless(ObjectLabel label) => label is { Name: "UNKNOWN", Designator: "" };

    // A segment ends on the second on which the next starts. Beyond that, the standard allows no overlap.
    private static SpaceObject Join(List<OemSegment> segments)
    {
        var (arcs, doubts) = (new List<EphemerisArc>(), new List<(Place, string)>());
        foreach (var (_, arc, place) in segments)
        {
            if (arcs is [.., var last] && last.Span.End >= arc.Span.Start)
            {
                var overlap = arcs.Select(other => other.Span.Intersect(arc.Span)).FirstOrDefault(shared => !shared.IsEmpty);
                if (!overlap.IsEmpty && doubts.Count == 0)
                {
                    doubts.Add((place, $"From {Times.Format(overlap.Start)}, this segment overlaps one above, and replaces it."));
                }

                arcs = [.. arcs.SelectMany(other => Without(other, arc.Span)).Append(arc).OrderBy(other => other.Span.Start)];
            }
            else
            {
                arcs.Add(arc);
            }
        }

        return new SpaceObject(segments[0].Label, arcs, segments[0].Place)
        {
            Names = [.. segments.Select(segment => segment.Label.Name).Distinct()],
            Doubts = doubts,
        };
    }

    private static IEnumerable<EphemerisArc> Without(EphemerisArc arc, UnixWindow taken) =>
        from side in new[] { UnixWindow.Always with { End = taken.Start - 1 }, UnixWindow.Always with { Start = taken.End + 1 } }
        let rest = arc.Span.Intersect(side)
        where rest.HasSeconds
        select new EphemerisArc(arc.Ephemeris, rest);
}
