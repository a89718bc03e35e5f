using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Validates a scenario's demands, in either spelling.</summary>
internal sealed class DemandReader(Scenario scenario)
{
    /// <summary>Those that have a kind.</summary>
    public IReadOnlyList<(DemandInput Input, IDemandKind Kind)> All { get; } =
        [.. DemandInput.AllOf(scenario).Where(input => input.Body is not null)
            .Select(input => (input, DemandKinds.Of(input.Kind)))];

    public bool NeedsPasses => All.Count == 0 || All.Any(one => one.Kind.NeedsPasses(one.Input));

    public IEnumerable<string> OwnSatellites => All.SelectMany(one => one.Kind.OwnSatellites(one.Input));

    public (IValidDemand[] Demands, BookingNames Names) Read(Setting setting, FieldReader fields)
    {
        CheckShape(fields);
        var (demands, names) = (new List<IValidDemand>(), new List<DemandNames>());
        foreach (var (input, kind) in All)
        {
            var fleet = fields.Fleet = FleetOf(input, kind, setting, fields);
            demands.Add(kind.Read(input, setting, fields));
            names.Add(new DemandNames(input.Name, new Roster<string>("task", demands[^1].Tasks, task => task), fleet));
            fields.Fleet = null;
        }

        return ([.. demands], new BookingNames(setting, new Roster<DemandNames>("demand", names, one => one.Name)));
    }

    private void CheckShape(FieldReader fields)
    {
        var (kinds, taken) = (string.Join(", ", DemandKinds.Names), new HashSet<string>());
        if (scenario is { Demands.Count: 0, DemandCase: Scenario.DemandOneofCase.None })
        {
            fields.Error(default, $"The scenario has no demand. Add one of {kinds}, or several under demands.");
        }
        else if (scenario is { Demands.Count: > 0, DemandCase: not Scenario.DemandOneofCase.None })
        {
            var single = DemandKinds.NameOf(scenario.DemandCase);
            fields.Error(new Place(single), $"demands stands in place of a single demand. Move {single} into that list.");
        }

        foreach (var (demand, place) in scenario.Demands.At(new Place("demands")))
        {
            fields.UniqueName(demand.Name, taken, place / "name");
            if (demand.DemandCase == NamedDemand.DemandOneofCase.None)
            {
                fields.Error(place, $"The demand asks for nothing. Add one of {kinds}.");
            }
        }
    }

    /// <summary>A satellite that only another demand's windows name would not be there if this one were alone.</summary>
    private HashSet<int>? FleetOf(DemandInput input, IDemandKind kind, Setting setting, FieldReader fields)
    {
        var fleet = fields.Select(setting.Satellites, input.Satellites, input.Owner / "satellites").ToHashSet();
        if (All.Count > 1 && input.Satellites.Count == 0)
        {
            var foreign = OwnSatellites.Except(kind.OwnSatellites(input))
                .Except(scenario.Passes?.Rows.Select(row => row.Satellite) ?? []);
            fleet.ExceptWith(foreign.Select(setting.Satellites.Find).Where(i => i >= 0 && setting.Satellites[i].Orbit is null));
        }

        return fleet.Count == setting.Satellites.Count ? null : fleet;
    }
}
