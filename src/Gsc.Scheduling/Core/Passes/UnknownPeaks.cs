using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>The peaks that a pass table leaves out. None is invented, so a rule that needs one is an error.</summary>
internal sealed class UnknownPeaks(FieldReader fields)
{
    // By satellite, the first pass that lacks the value.
    private readonly Dictionary<int, (Pass Row, VisiblePass Pass)> _times = [];
    private readonly Dictionary<int, (Pass Row, VisiblePass Pass)> _elevations = [];

    public void Note(Pass row, in VisiblePass pass)
    {
        if (!pass.HasPeak)
        {
            _times.TryAdd(pass.Satellite, (row, pass));
        }

        if (!pass.HasPeakElevation)
        {
            _elevations.TryAdd(pass.Satellite, (row, pass));
        }
    }

    public void RequireTimes(IEnumerable<int> satellites, Place rule) => Require(_times, satellites, rule, "time", "peak");

    public void RequireElevations(IEnumerable<int> satellites, Place rule) =>
        Require(_elevations, satellites, rule, "elevation", "peakElevationDeg");

    private void Require(
        Dictionary<int, (Pass, VisiblePass)> unknown, IEnumerable<int> satellites, Place rule, string what, string column)
    {
        foreach (var (row, pass) in satellites.Where(unknown.ContainsKey).Take(1).Select(satellite => unknown[satellite]))
        {
            fields.Error(
                rule,
                $"This needs the {what} of each pass's peak, and the pass table has none for {Quote.Of(row.Satellite)} over " +
                $"{Quote.Of(row.Site)} at {fields.Horizon.Format(pass.Start)}. Fill in its '{column}', or do without this.");
        }
    }
}
