using Gsc.Formats.Binding;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>Spells out every variation of a sweep, and validates them all before any runs.</summary>
/// <param name="validate">A <see cref="ScenarioValidator"/>'s method, or one that applies a server's limits too.</param>
public sealed class SweepReader(Func<Scenario, ValidScenario> validate, CancellationToken cancellation = default)
{
    public const int MostRows = 10_000;
    private const int MostConcurrency = 1000;

    /// <summary>For a sweep that came as a message. No file is opened.</summary>
    /// <exception cref="BadInputException">With every error, at its field of the sweep.</exception>
    public ValidSweep Read(Sweep? sweep)
    {
        var findings = new FindingList();
        try
        {
            validate(sweep?.Scenario ?? throw new BadInputException(default, "A sweep needs a scenario to vary."));
        }
        catch (BadInputException invalid)
        {
            foreach (var error in invalid.Errors)
            {
                var isInScenario = error.Place.File is null;
                findings.Add(
                    isInScenario ? error with { Place = new Place($"scenario.{error.Place.Field}".TrimEnd('.')) } : error);
            }
        }

        sweep ??= new Sweep();
        var files = new UploadedFiles([.. sweep.Files.Select(file => new SourceFile(file.Key, file.Value.ToByteArray()))]);
        var valid = Read(sweep, files, place => place, findings);
        findings.ThrowIfErrors();
        return valid!;
    }

    /// <summary>Null where there are errors, the caller's included. The caller has validated the scenario as it is.</summary>
    internal ValidSweep? Read(Sweep sweep, IFileSource files, Func<Place, Place> locate, FindingList findings)
    {
        var axes = new AxisReader(files, locate, findings).Read(sweep);
        CheckSize(sweep, axes, findings);
        if (findings.HasErrors)
        {
            return null;
        }

        var reference = sweep.Scenario.Clone();
        Override(reference.Search ??= new SearchSettings(), sweep.Search ?? new SearchSettings());
        var builder = new SweepBuilder(
            sweep, axes.Select(axis => new SweepAxis { Name = axis.Name, Values = { LabelsOf(axis.Levels) } }), reference);
        var faults = new VariationFaults(axes);
        foreach (var levels in Combinations(axes))
        {
            cancellation.ThrowIfCancellationRequested();
            if (Vary(reference, levels, faults) is { } variation)
            {
                builder.Add(LabelsOf(levels), variation);
            }
        }

        faults.Report(findings);
        var valid = builder.Build(findings);
        return findings.HasErrors ? null : valid;
    }

    private static string[] LabelsOf(IEnumerable<Level> levels) => [.. levels.Select(level => level.Label)];

    private static IEnumerable<Level[]> Combinations(List<Axis> axes) => axes.Aggregate(
        (IEnumerable<Level[]>)[[]],
        (heads, axis) => heads.SelectMany(head => axis.Levels.Select(level => (Level[])[.. head, level])));

    private static void CheckSize(Sweep sweep, List<Axis> axes, FindingList findings)
    {
        var rows = axes.Aggregate(Math.Max(1.0, sweep.Seeds.Count), (product, axis) => product * axis.Levels.Count);
        if (rows > MostRows)
        {
            findings.Error(
                new Place("vary"),
                $"The sweep has {rows:#,0} rows, and may have {MostRows:#,0}. Take fewer values, or split it.");
        }

        if (sweep is { Vary: [], Variants: [], Seeds: [], LeaveOneOut: NetworkPart.Unspecified })
        {
            findings.Error(default, "Nothing varies. Add 'vary', 'variants', 'leaveOneOut' or 'seeds'.");
        }

        foreach (var repeat in sweep.Seeds.CountBy(seed => seed).Where(seed => seed.Value > 1))
        {
            findings.Error(new Place("seeds"), $"{repeat.Key} is given twice. Keep one of them.");
        }

        if (sweep is { HasConcurrency: true, Concurrency: < 1 or > MostConcurrency })
        {
            findings.Error(new Place("concurrency"), $"{sweep.Concurrency} is out of range. Give 1 to {MostConcurrency}.");
        }
    }

    private static void Override(SearchSettings search, SearchSettings given)
    {
        // A time limit left over from the scenario would cut the evaluations short, and the rows would not repeat.
        if (given.HasEvaluations || given.TimeLimit is not null)
        {
            search.ClearEvaluations();
            search.TimeLimit = null;
        }

        foreach (var field in FieldValues.SetIn(given))
        {
            field.Accessor.Clear(search);
        }

        search.MergeFrom(given);
    }

    private ValidScenario? Vary(Scenario reference, Level[] levels, VariationFaults faults)
    {
        var (scenario, misses) = (reference.Clone(), new FindingList());
        foreach (var level in levels.OrderBy(level => level.AppliesLast))
        {
            level.Apply(scenario, misses);
        }

        faults.AddMisses(misses.All);
        try
        {
            return validate(scenario);
        }
        catch (BadInputException invalid)
        {
            faults.AddErrors(levels, invalid.Errors);
            return null;
        }
    }
}
