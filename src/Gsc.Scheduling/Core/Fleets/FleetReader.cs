using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Fleets;

/// <summary>Gathers a scenario's satellites from its constellations, its pass table and its demand.</summary>
internal static class FleetReader
{
    public static Roster<Satellite> Read(Scenario scenario, IEnumerable<string> namedByDemand, FieldReader fields)
    {
        if (scenario.Constellations.Count > 0 && scenario.Passes is not null)
        {
            fields.Error(new Place("passes"), "A pass table stands in place of constellations. Give one or the other.");
        }

        var satellites = ConstellationReader.Read(scenario.Constellations, fields);
        var known = satellites.Select(satellite => satellite.Name).ToHashSet();
        var inTable = scenario.Passes?.Rows.Select(row => row.Satellite) ?? [];
        satellites.AddRange(
            inTable.Concat(namedByDemand).Where(name => name != "" && known.Add(name)).Select(name => new Satellite(name)));

        LookalikeNames.Warn(satellites, scenario.Passes is null ? default : new Place("passes"), fields.Findings);
        AddBlackouts(satellites, scenario.Blackouts, fields);
        return new Roster<Satellite>("satellite", satellites, satellite => satellite.Name);
    }

    private static void AddBlackouts(List<Satellite> satellites, IEnumerable<Blackout> blackouts, FieldReader fields)
    {
        var windows = new List<(int Satellite, TimeWindow Window)>();
        foreach (var (blackout, place) in blackouts.At(new Place("blackouts")))
        {
            var window = fields.Window(blackout.Start, blackout.End, place);
            windows.AddRange(
                fields.Select(satellites, blackout.Satellites, place / "satellites").Select(index => (index, window)));
        }

        foreach (var own in windows.GroupBy(entry => entry.Satellite, entry => entry.Window))
        {
            satellites[own.Key] = satellites[own.Key] with { Blackouts = new TimeSet(own) };
        }
    }
}
