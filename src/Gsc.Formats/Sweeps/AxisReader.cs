using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>Reads a sweep's variants and factors into axes, with each value bound to its field.</summary>
/// <param name="locate">Gives a field of the sweep its file, which the paths in its values start from.</param>
internal sealed class AxisReader(IFileSource files, Func<Place, Place> locate, FindingList findings)
{
    private const string VariantColumn = SweepTableExtensions.VariantAxis;

    private readonly MessageBinder _binder = new(files, findings);
    private readonly HashSet<string> _columns = [VariantColumn, .. SweepCsv.FixedColumns];
    private readonly HashSet<string> _paths = [];

    public List<Axis> Read(Sweep sweep)
    {
        var variants = sweep.Variants.Select((variant, i) => ReadVariant(variant, new Place("variants")[i])).ToList();
        variants.AddRange(LeaveOneOut.Variants(sweep, findings));
        var factors = sweep.Vary.Select((factor, i) => ReadFactor(factor, new Place("vary")[i], sweep.Seeds.Count > 0));
        List<Axis> axes = [new Axis(VariantColumn, variants), .. factors];
        foreach (var repeat in axes.SelectMany(axis => axis.Levels.Except(axis.Levels.DistinctBy(level => level.Label))))
        {
            findings.Error(repeat.Place, $"{Quote.Of(repeat.Label)} is given twice. Keep one of them.");
        }

        return axes.FindAll(axis => axis.Levels.Count > 0);
    }

    private Level ReadVariant(Variant variant, Place place)
    {
        if (variant.Name == "")
        {
            findings.Error(place, "A variant needs a name, which stands for it in the table.");
        }

        var settings = new List<Action<Scenario, FindingList>>();
        foreach (var (key, value) in variant.Set)
        {
            var at = place / "set" / key;
            if (FieldPath.Parse(key, at, findings) is { } path)
            {
                settings.Add(Setter(path, at, value, at));
            }
        }

        return new Level(variant.Name, place, (scenario, misses) =>
        {
            VariantEdits.Apply(variant, scenario, place, misses);
            settings.ForEach(set => set(scenario, misses));
        });
    }

    private Axis ReadFactor(Factor factor, Place place, bool hasSeeds)
    {
        var name = factor.Name == "" ? factor.Path : factor.Name;
        if (FieldPath.Parse(factor.Path, place / "path", findings) is not { } path)
        {
            return new Axis(name, []);
        }

        var error = !_paths.Add($"{path}") ? $"{Quote.Of(factor.Path)} is varied twice. Put its values in one list."
            : !_columns.Add(name) ? $"The table has a column {Quote.Of(name)} already. Choose another name."
            : hasSeeds && $"{path}" == "search.seed" ? "The seed is varied here and under 'seeds'. Keep 'seeds'."
            : (factor.Range is null) == (factor.Values.Count == 0) ? "A factor needs either 'values' or a 'range'."
            : null;
        if (error is not null)
        {
            findings.Error(place, error);
        }

        var values = factor.Range is null
            ? factor.Values.Select((value, i) => (Value: value, At: (place / "values")[i]))
            : RangeReader.Read(factor.Range, path.Field, place / "range", findings)
                .Select(value => (Value: value, At: place / "range"));
        return new Axis(name, [.. values.Select(level =>
            new Level(WrittenValues.TextOf(level.Value), level.At, Setter(path, place / "path", level.Value, level.At)))]);
    }

    private Action<Scenario, FindingList> Setter(FieldPath path, Place pathPlace, Value value, Place valuePlace)
    {
        var assignment = new Assignment(path, WrittenValues.NodeOf(value, locate(valuePlace)), valuePlace, _binder);
        return (scenario, misses) =>
        {
            if (assignment.ApplyTo(scenario) is { } miss)
            {
                misses.Error(pathPlace, miss);
            }
        };
    }
}
