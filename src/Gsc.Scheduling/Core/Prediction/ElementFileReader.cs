using Gsc.Orbits.Elements;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Takes from element files the sets that suit the horizon, and reports what is wrong with the rest.</summary>
internal sealed class ElementFileReader(FieldReader fields)
{
    private const int MostErrors = 20;

    // Constellations are often cut from one catalogue, which is then read, and reported on, once.
    private readonly Dictionary<TextFile, List<ElementSet>> _read = [];

    public List<ElementSet> Read(TextFile source, Place place)
    {
        if (!_read.TryGetValue(source, out var sets))
        {
            var file = ElementFile.Read(source.Text, source.Name == "" ? place.ToString() : source.Name);
            Report(file);
            fields.DamagedSets.AddRange(file.Damaged);
            _read[source] = sets = SetChoice.NearestTo(fields.Horizon.ToUnixWindow(), file.Sets);
        }

        return sets;
    }

    private void Report(ElementFile file)
    {
        if (file.Sets.Count == 0)
        {
            foreach (var damaged in file.Damaged.Take(MostErrors))
            {
                fields.Error(damaged.Place, Describe(damaged, "cannot be used"));
            }

            return;
        }

        var damage = file.Damaged.Select(damaged => (damaged.Place, Describe(damaged, "is left out")));
        var doubts = file.Warnings.Select(warning => (warning.Place, warning.Message));
        OrbitWarnings.AddSome(damage, "sets are damaged", fields.Findings);
        OrbitWarnings.AddSome(doubts, "lines are in doubt", fields.Findings);
    }

    private static string Describe(DamagedSet damaged, string outcome) => (damaged.Name, damaged.CatalogueNumber) switch
    {
        ("", null) => damaged.Cause,
        ("", var number) => $"The set of {number} {outcome}. {damaged.Cause}",
        _ => $"The set of {Quote.Of(damaged.Name)} {outcome}. {damaged.Cause}",
    };
}
