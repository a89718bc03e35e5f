using Gsc.Orbits.Propagation;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements;

/// <summary>Sorts a file's element sets by object, and gives each set the time that is nearer its epoch than any other.</summary>
internal static class SetSeries
{
    private const int LongestLeewaySeconds = 3 * 3600;

    /// <summary>A number outlasts a renaming. Without a real one, sets are of one object only if all else agrees.</summary>
    public static IEnumerable<SpaceObject> ObjectsOf(IEnumerable<ElementSet> sets) => sets
        .GroupBy(set => set.Label.OwnNumber is { } number ? new ObjectLabel("", number) : set.Label with { Name = NameOf(set) })
        .SelectMany(group => group.ToList() switch
        {
            [var only] => [Alone(only)],
            var several when group.Key.OwnNumber is not null => SharingANumber(several),
            var several when group.Key.Designator == "" => SharingOnlyAName(several),
            var several => [Join(several)],
        });

    /// <summary>An object with one set, as most of a catalogue's are.</summary>
    public static SpaceObject Alone(ElementSet set) =>
        new(set.Label with { Name = set.Label.PlainName }, ArcsOf([set]), set.Place)
        {
            Names = [set.Label.PlainName, set.Label.Name],
        };

    /// <param name="sets">In the file's order.</param>
    private static SpaceObject Join(List<ElementSet> sets, string? doubt = null)
    {
        var byEpoch = sets.GroupBy(EpochOf).OrderBy(epoch => epoch.Key).ToList();
        var flown = byEpoch.ConvertAll(epoch => epoch.Last());
        var labels = byEpoch.SelectMany(epoch => epoch).Select(set => set.Label).Reverse().ToList();
        var label = new ObjectLabel(
            labels.Select(one => one.PlainName).FirstOrDefault(name => name != "", ""),
            labels[0].CatalogueNumber,
            labels.Select(one => one.Designator).FirstOrDefault(designator => designator != "", ""));
        var replaced = byEpoch.Where(Disagree).Take(1).Select(epoch =>
            (epoch.Last().Place, $"This set replaces the one on line {epoch.First().Place.Line}, which has the same epoch."));
        return new SpaceObject(label, ArcsOf(flown), sets[0].Place)
        {
            Names = [.. labels.Select(one => one.Name).Append(label.Name).Where(name => name != "").Distinct()],
            Doubts = doubt is null ? [.. replaced] : [(sets[0].Place, doubt), .. replaced],
        };
    }

    private static long EpochOf(ElementSet set) => Times.ToUnixSeconds(set.Elements.Epoch);

    private static string NameOf(ElementSet set) => set.Label.PlainName.ToUpperInvariant();

    private static bool Disagree(IEnumerable<ElementSet> sets) => sets.DistinctBy(set => set.Elements).Skip(1).Any();

    // Operators who have no number yet make one up, and may use it for a whole launch.
    private static IEnumerable<SpaceObject> SharingANumber(List<ElementSet> sets)
    {
        var named = sets.FindAll(set => set.Label.Name != "");
        var names = named.DistinctBy(NameOf).Select(set => set.Label.PlainName).ToList();
        var designators = sets.Select(set => set.Label.Designator).Where(designator => designator != "").Distinct().ToList();
        var shared = $"The sets numbered {sets[0].Label.CatalogueNumber} are of {Listed(names.Count > 1 ? names : designators)}.";
        var clashes = named.GroupBy(EpochOf).Any(epoch => Disagree(epoch.DistinctBy(NameOf)));
        if (names.Count > 1 && (designators.Count > 1 || clashes))
        {
            var apart = $"{shared} Their designators or orbits differ too, so they are taken as separate satellites.";
            return sets.GroupBy(NameOf).Select((own, index) => Join([.. own], index == 0 ? apart : null));
        }

        var together = $"{shared} They are taken as one satellite. If they are not, give each a number of its own.";
        return [Join(sets, names.Count > 1 || designators.Count > 1 ? together : null)];
    }

    // One object cannot have two orbits at one epoch, and a name that says it is none is no reason to join sets.
    private static IEnumerable<SpaceObject> SharingOnlyAName(List<ElementSet> sets)
    {
        var shared = $"{sets.Count} sets are named {Quote.Of(sets[0].Label.PlainName)}, with no number or designator.";
        var distinct = sets.DistinctBy(set => set.Elements).ToList();
        if (distinct.Count > 1 && (NameOf(sets[0]) is "" or "UNKNOWN" || distinct.GroupBy(EpochOf).Any(Disagree)))
        {
            return distinct.Select((set, index) => Join([set], index == 0 ? $"{shared} Each is taken as a satellite." : null));
        }

        return [Join(sets, distinct.Count > 1 ? $"{shared} They are taken as one satellite, at different epochs." : null)];
    }

    private static string Listed(List<string> names) =>
        string.Join(" and ", names.Take(3).Select(name => Quote.Of(name))) + (names.Count > 3 ? " and others" : "");

    private static Arc[] ArcsOf(List<ElementSet> sets)
    {
        var arcs = new Arc[sets.Count];
        var (start, earliest) = (UnixWindow.Always.Start, UnixWindow.Always.Start);
        var end = sets[^1].DecayDate is { } decay ? Times.ToUnixSeconds(decay) : UnixWindow.Always.End;
        foreach (var (index, set) in sets.Index())
        {
            var (next, leeway) = index + 1 < sets.Count ? ChangeoverOf(set, sets[index + 1]) : (UnixWindow.Always.End + 1, 0);
            arcs[index] = new ElementArc(set.Elements, new UnixWindow(start, Math.Min(end, next - 1)))
            {
                Reach = new UnixWindow(earliest, Math.Min(end, next - 1 + leeway)),
            };
            (start, earliest) = (next, next - leeway);
        }

        return arcs;
    }

    // Within a quarter of a turn, a station has one pass at most. Change-overs keep their order, since none passes an epoch.
    private static (long Time, long LeewaySeconds) ChangeoverOf(ElementSet earlier, ElementSet later)
    {
        var half = (EpochOf(later) - EpochOf(earlier)) / 2;
        return (EpochOf(later) - half, (long)Math.Min(half, Math.Min(LongestLeewaySeconds, later.Elements.PeriodSeconds / 4)));
    }
}
