using Google.Protobuf.Collections;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Sweeps;

/// <summary>Gathers a sweep's valid variations into its table.</summary>
/// <param name="reference">The scenario as it stands, with the sweep's search settings.</param>
public sealed class SweepBuilder(Sweep sweep, IEnumerable<SweepAxis> axes, Scenario reference)
{
    private const int FormatVersion = 1;
    private const long DefaultSeed = 1;
    private const long MostBytes = 256 << 20;

    private readonly PackedScenarios _variations = new();
    private readonly SweepResult _table = new()
    {
        FormatVersion = FormatVersion,
        Sweep = sweep.Name == "" ? sweep.Scenario.Name : sweep.Name,
        Axes = { axes },
    };

    private string? _firstObjective;
    private bool _variesMoreThanSearch;

    /// <param name="values">The variation's value on each axis.</param>
    /// <exception cref="BadInputException">The variations have grown too large to store.</exception>
    public void Add(IReadOnlyList<string> values, ValidScenario variation)
    {
        _variations.Add(variation.Message);
        if (_variations.SizeBytes > MostBytes)
        {
            throw new BadInputException(
                new Place("vary"), $"The variations differ by more than {MostBytes >> 20} MB. Split the sweep.");
        }

        AddRows(_table.Rows, values, variation.Message);
        _variesMoreThanSearch = _variesMoreThanSearch || !WithoutSearch(variation.Message).Equals(WithoutSearch(reference));

        var goals = variation.Brief!.Goals;
        _firstObjective ??= goals.Objectives[0].Name;
        foreach (var score in goals.Scores.Where(score => _table.ScoreDefinitions.All(known => known.Name != score.Name)))
        {
            _table.ScoreDefinitions.Add(
                score.Define(goals.Objectives.Contains(score), variation.Currency));
        }
    }

    /// <summary>Reports what can be wrong only in the light of the scores. The sweep is of use where there is no error.</summary>
    public ValidSweep Build(FindingList findings)
    {
        var scores = _table.ScoreDefinitions.Select(score => score.Name).ToList();
        if (sweep.RankBy != "" && scores.Count > 0 && !scores.Contains(sweep.RankBy))
        {
            var known = $"{string.Join(", ", scores)}.{Spelling.Hint(sweep.RankBy, scores)}";
            findings.Error(new Place("rankBy"), $"{Quote.Of(sweep.RankBy)} is not among the scores: {known}");
        }

        foreach (var (position, factor) in sweep.Vary.Index().Where(factor => scores.Contains(factor.Item.Name)))
        {
            findings.Error(
                new Place("vary")[position] / "name", $"{Quote.Of(factor.Name)} is the name of a score. Choose another.");
        }

        // A comparison of search settings has no use for one more.
        if (_variesMoreThanSearch && !_table.Rows.Any(row => row.Reference))
        {
            _variations.Add(reference);
            AddRows(_table.ReferenceRows, [], reference);
        }

        _table.Summary = new SweepSummary { Score = sweep.RankBy == "" ? _firstObjective ?? "" : sweep.RankBy };
        return new ValidSweep(_table, _variations, Math.Max(1, sweep.Seeds.Count), sweep.Concurrency);
    }

    private static Scenario WithoutSearch(Scenario scenario) => new(scenario) { Search = null };

    private void AddRows(RepeatedField<SweepRow> rows, IReadOnlyList<string> values, Scenario scenario)
    {
        var isReference = scenario.Equals(reference);
        foreach (var seed in sweep.Seeds.DefaultIfEmpty(scenario.Search is { HasSeed: true } own ? own.Seed : DefaultSeed))
        {
            rows.Add(new SweepRow
            {
                Number = _table.Rows.Count + _table.ReferenceRows.Count + 1,
                Values = { values },
                Seed = seed,
                Status = RowStatus.Pending,
                Reference = isReference,
            });
        }
    }
}
