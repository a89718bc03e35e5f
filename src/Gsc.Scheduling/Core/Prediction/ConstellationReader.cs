using Gsc.Orbits.Elements;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Validates a scenario's constellations, and turns them into satellites with names of their own.</summary>
internal sealed class ConstellationReader(FieldReader fields)
{
    private readonly ElementFileReader _files = new(fields);
    private readonly HashSet<string> _names = [];
    private readonly Dictionary<int, string?> _ownersByNumber = [];
    private readonly Dictionary<string, string?> _ownersByDesignator = [];

    public static List<Satellite> Read(IList<Constellation> constellations, FieldReader fields)
    {
        var reader = new ConstellationReader(fields);
        var satellites = constellations.At(new Place("constellations"))
            .SelectMany(one => reader.Read(one.Item, one.Place)).ToList();
        TellApart(satellites);
        OrbitWarnings.AddSome(
            satellites.SelectMany(satellite => satellite.Orbit!.Source.Doubts), "objects are in doubt", fields.Findings);
        OrbitWarnings.AddStale(satellites, fields.Horizon.ToUnixWindow(), fields.Findings);
        return satellites;
    }

    private static ObjectLabel LabelOf(Satellite satellite) => satellite.Orbit!.Source.Label;

    // Equal names get their catalogue numbers, or constellations, or designators. Where none of those helps, they are counted.
    private static void TellApart(List<Satellite> satellites)
    {
        var uses = satellites.CountBy(satellite => satellite.Name).ToDictionary();
        var taken = uses.Where(use => use.Value == 1).Select(use => use.Key).ToHashSet();
        var usesNumbered = satellites.Where(satellite => uses[satellite.Name] > 1).CountBy(Numbered).ToDictionary();
        for (var i = 0; i < satellites.Count; i++)
        {
            if (satellites[i] is var satellite && uses[satellite.Name] > 1)
            {
                var marked = usesNumbered[Numbered(satellite)] > 1 && LabelOf(satellite).Designator is not "" and var designator
                    ? Selector.Numbered(satellite.Name, designator)
                    : Numbered(satellite);
                var name = marked;
                for (var copy = 2; !taken.Add(name); copy++)
                {
                    name = $"{marked} {copy}";
                }

                satellites[i] = satellite with { Name = name };
            }
        }

        static string Numbered(Satellite satellite) =>
            Selector.Numbered(satellite.Name, (object?)satellite.CatalogueNumber ?? satellite.Constellation);
    }

    private List<Satellite> Read(Constellation constellation, Place place)
    {
        var name = fields.UniqueName(constellation.Name, _names, place / "name");
        if (constellation.OrbitsCase == Constellation.OrbitsOneofCase.None)
        {
            fields.Error(place, "A constellation needs elements (a TLE, OMM or OEM file) or a walker pattern.");
            return [];
        }

        var objects = constellation.Walker is { } walker
            ? WalkerReader.Read(walker, name, place / "walker", fields).Select(SpaceObject.Of)
            : _files.Read(constellation.Elements, place / "elements");
        var horizon = fields.Horizon.ToUnixWindow();
        var needs = fields.Needs.Read(constellation.Needs, place / "needs", "satellites that need it get no booking");
        var offered = objects.Select(one => new Satellite(one.Label.Name == "" ? $"{one.Label.CatalogueNumber}" : one.Label.Name)
        {
            Constellation = name,
            CatalogueNumber = one.Label.CatalogueNumber,
            Orbit = new Orbit(one, horizon),
            Needs = needs,
        }).ToList();

        var selected = fields.Select(offered, constellation.Include, place / "include");
        var excluded = constellation.Exclude.Count == 0 ? [] : fields.Select(offered, constellation.Exclude, place / "exclude");
        var included = selected.Except(excluded).Select(index => offered[index]).ToList();
        if (included.Count == 0 && selected.Length > 0)
        {
            fields.Error(place / "exclude", "This leaves the constellation no satellite.");
        }

        ReportShared(included, name, place / "include");
        return included;
    }

    // Planned as two satellites, one object could be given two links at once.
    private void ReportShared(List<Satellite> included, string constellation, Place place)
    {
        const string Advice = "Choose with include or exclude, so that each satellite is in only one.";
        var byNumber = included.FindAll(satellite => LabelOf(satellite).OwnNumber is { } number
            && !_ownersByNumber.TryAdd(number, constellation) && _ownersByNumber[number] != constellation);
        var byDesignator = included.FindAll(satellite =>
            LabelOf(satellite) is { HasInternationalDesignator: true, Designator: var id }
            && !_ownersByDesignator.TryAdd(id, constellation) && _ownersByDesignator[id] != constellation);
        if (byNumber is [var first, ..] && LabelOf(first).OwnNumber is { } shared)
        {
            var others = byNumber.Count > 1 ? $"and {byNumber.Count - 1} more are" : "is";
            fields.Error(
                place,
                $"{Quote.Of(first.Name)} ({shared}) {others} already in " +
                $"the constellation {Quote.Of(_ownersByNumber[shared])}. {Advice}");
        }
        else if (byDesignator is [var twin, ..] && LabelOf(twin).Designator is var designator)
        {
            // Only a warning, since a launch's objects may all have one designator until they are told apart.
            fields.Findings.Warn(
                place,
                $"{Quote.Of(twin.Name)} has the designator {designator}, and so has a satellite of the constellation " +
                $"{Quote.Of(_ownersByDesignator[designator])}. They are planned as two. {Advice}");
        }
    }
}
