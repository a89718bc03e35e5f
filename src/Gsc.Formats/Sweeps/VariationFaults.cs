using Gsc.Text.Findings;

namespace Gsc.Formats.Sweeps;

/// <summary>Gathers the errors of all variations, and reports each once, at the value that causes it.</summary>
internal sealed class VariationFaults(List<Axis> axes)
{
    private readonly int _variationCount = axes.Aggregate(1, (product, axis) => product * axis.Levels.Count);
    private readonly OrderedDictionary<Finding, List<Level[]>> _errors = [];
    private readonly List<Finding> _misses = [];

    /// <summary>Adds the changes that found nothing to change in one variation.</summary>
    public void AddMisses(IEnumerable<Finding> misses) => _misses.AddRange(misses);

    public void AddErrors(Level[] variation, IEnumerable<Finding> errors)
    {
        foreach (var error in errors.Distinct())
        {
            _errors.TryAdd(error, []);
            _errors[error].Add(variation);
        }
    }

    public void Report(FindingList findings)
    {
        // A factor may vary an antenna that only some variants have.
        foreach (var misses in _misses.GroupBy(miss => miss.Place))
        {
            if (misses.Count() == _variationCount || misses.Key.Field!.StartsWith("variants", StringComparison.Ordinal))
            {
                findings.Add(misses.First());
            }
        }

        foreach (var (error, variations) in _errors)
        {
            findings.Add(Blame(error, variations));
        }
    }

    private Finding Blame(Finding error, List<Level[]> variations)
    {
        var shared = axes.Index()
            .Where(axis => variations.TrueForAll(variation => variation[axis.Index] == variations[0][axis.Index]))
            .Select(axis => (Axis: axis.Item, Level: variations[0][axis.Index]))
            .OrderBy(suspect => suspect.Axis.Levels.Count == 1)
            .ToList();
        if (shared.Count == 0)
        {
            var isInSearch = error.Place.Field?.StartsWith("search", StringComparison.Ordinal) == true;
            return isInSearch
                ? error
                : error with { Place = new Place("vary"), Message = $"In {variations.Count} variations, {error}" };
        }

        var values = string.Join(" and ", shared.Select(suspect => $"{suspect.Axis.Name} = {Quote.Of(suspect.Level.Label)}"));
        return error with { Place = shared[0].Level.Place, Message = $"With {values}: {error}" };
    }
}
