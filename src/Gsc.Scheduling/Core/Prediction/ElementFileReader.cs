using Gsc.Orbits.Elements;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>Takes the objects from files of orbits, and reports what is wrong with the rest.</summary>
internal sealed class ElementFileReader(FieldReader fields)
{
    // Shorter than the 27 days that swapping a day and a month moves a date at least.
    private const int UsualAgeDays = 14;

    // Constellations are often cut from one catalogue, which is then read, and reported on, once.
    private readonly Dictionary<TextFile, IReadOnlyList<SpaceObject>> _read = [];

    public IReadOnlyList<SpaceObject> Read(TextFile source, Place place)
    {
        if (!_read.TryGetValue(source, out var objects))
        {
            var (start, end) = fields.Horizon.ToUnixWindow();
            var epochs = new DateRange(Times.FromUnixSeconds(start).AddDays(-UsualAgeDays), Times.FromUnixSeconds(end));
            var file = ElementFile.Read(source.Text, source.Name == "" ? place.ToString() : source.Name, epochs);
            Report(file);
            fields.DamagedSets.AddRange(file.Damaged);
            _read[source] = objects = file.Objects;
        }

        return objects;
    }

    private void Report(ElementFile file)
    {
        if (file.Objects.Count == 0)
        {
            foreach (var damaged in file.Damaged)
            {
                fields.Findings.ErrorInRow(damaged.Place, Describe(damaged, "cannot be used"));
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
        ("", var number) => $"The {damaged.Part} of {number} {outcome}. {damaged.Cause}",
        _ => $"The {damaged.Part} of {Quote.Of(damaged.Name)} {outcome}. {damaged.Cause}",
    };
}
