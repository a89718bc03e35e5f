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
    private readonly Dictionary<int, string?> _owners = [];

    public static List<Satellite> Read(IList<Constellation> constellations, FieldReader fields)
    {
        var reader = new ConstellationReader(fields);
        var satellites = constellations.At(new Place("constellations"))
            .SelectMany(one => reader.Read(one.Item, one.Place)).ToList();
        TellApart(satellites);
        OrbitWarnings.AddStale(satellites, fields.Horizon.ToUnixWindow(), fields.Findings);
        return satellites;
    }

    private List<Satellite> Read(Constellation constellation, Place place)
    {
        var name = fields.UniqueName(constellation.Name, _names, place / "name");
        if (constellation.OrbitsCase == Constellation.OrbitsOneofCase.None)
        {
            fields.Error(place, "A constellation needs elements (a TLE or OMM file) or a walker pattern.");
            return [];
        }

        var sets = constellation.Walker is { } walker
            ? WalkerReader.Read(walker, name, place / "walker", fields)
            : _files.Read(constellation.Elements, place / "elements");
        var horizon = fields.Horizon.ToUnixWindow();
        var offered = sets.Select(set => new Satellite(set.Name == "" ? $"{set.CatalogueNumber}" : set.Name)
        {
            Constellation = name,
            CatalogueNumber = set.CatalogueNumber,
            Orbit = new Orbit(set, horizon),
            Needs = constellation.Needs,
        }).ToList();

        var included = fields.Select(offered, constellation.Include, place / "include").Select(index => offered[index]).ToList();
        RefuseShared(included, place);
        return included;
    }

    // Planned as two satellites, one object could be given two links at once.
    private void RefuseShared(List<Satellite> included, Place place)
    {
        var shared = included.FindAll(satellite => satellite.Orbit?.Set.CatalogueNumber is { } number
            && !CatalogueNumbers.IsPlaceholder(number) && !_owners.TryAdd(number, satellite.Constellation));
        if (shared is [{ Orbit.Set.CatalogueNumber: { } number } first, ..])
        {
            var others = shared.Count > 1 ? $"and {shared.Count - 1} more are" : "is";
            fields.Error(
                place / "include",
                $"{Quote.Of(first.Name)} ({number}) {others} already in " +
                $"the constellation {Quote.Of(_owners[number])}. Choose with include, so that each satellite is in only one.");
        }
    }

    // Equal names get their catalogue numbers. Where that does not help either, they are counted.
    private static void TellApart(List<Satellite> satellites)
    {
        var uses = satellites.CountBy(satellite => satellite.Name).ToDictionary();
        var taken = uses.Where(use => use.Value == 1).Select(use => use.Key).ToHashSet();
        for (var i = 0; i < satellites.Count; i++)
        {
            if (satellites[i] is var satellite && uses[satellite.Name] > 1)
            {
                var numbered = Selector.Numbered(satellite.Name, (object?)satellite.CatalogueNumber ?? satellite.Constellation);
                var name = numbered;
                for (var copy = 2; !taken.Add(name); copy++)
                {
                    name = $"{numbered} {copy}";
                }

                satellites[i] = satellite with { Name = name };
            }
        }
    }
}
