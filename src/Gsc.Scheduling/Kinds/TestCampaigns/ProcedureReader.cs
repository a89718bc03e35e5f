using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>Validates a campaign's tests.</summary>
internal sealed class ProcedureReader(IList<OrbitTest> tests, Setting setting, FieldReader fields)
{
    private readonly Roster<OrbitTest> _roster = new("test", tests, test => test.Name);
    private readonly HashSet<string> _names = [];

    public Procedure[] Read(Place list)
    {
        if (tests.Count == 0)
        {
            fields.Error(list, "At least one test is needed.");
        }

        Procedure[] procedures = [.. tests.At(list).Select(test => Read(test.Item, test.Place))];
        foreach (var position in FindCircle(procedures))
        {
            fields.Error(list[position] / "after", $"{Quote.Of(procedures[position].Name)} would have to come after itself.");
        }

        return procedures;
    }

    /// <summary>The first test, if any, from which following <c>after</c> leads back to it.</summary>
    private static IEnumerable<int> FindCircle(Procedure[] procedures) => Enumerable.Range(0, procedures.Length).Where(first =>
    {
        var (reached, open) = (new HashSet<int>(), new Stack<int>(procedures[first].After));
        while (open.TryPop(out var test))
        {
            Array.ForEach(reached.Add(test) ? procedures[test].After : [], open.Push);
        }

        return reached.Contains(first);
    }).Take(1);

    private Procedure Read(OrbitTest test, Place place)
    {
        var allowed = new TimeWindow(fields.Time(test.Earliest) ?? int.MinValue, fields.Time(test.Latest) ?? int.MaxValue);
        if (allowed.IsEmpty)
        {
            var (earliest, latest) = (fields.Horizon.Format(allowed.Start), fields.Horizon.Format(allowed.End));
            fields.Error(place / "latest", $"{latest} is not after the earliest time, {earliest}.");
        }

        var after = test.After.At(place / "after").Select(other => _roster.Require(other.Item, other.Place, fields.Findings));
        var name = fields.UniqueName(test.Name, _names, place / "name");
        var satellites = fields.Select(setting.Satellites, test.Satellites, place / "satellites");
        fields.Peaks.RequireTimes(test.Placement == Placement.Peak ? satellites : [], place / "placement");
        fields.Peaks.RequireElevations(test.HasMinPeakElevationDeg ? satellites : [], place / "minPeakElevationDeg");
        var countsWeight = test.Optional || test.Deadline is not null;
        fields.Idle.Note(test.HasWeight && !countsWeight, place, "weight", "the test has no deadline, and is not optional");
        return new Procedure(name, satellites, test.Placement, ReadSeconds(test, place))
        {
            MinPassSeconds = fields.Duration(test.MinDuration, place / "minDuration") ?? 0,
            MinPeakElevationDeg =
                test.HasMinPeakElevationDeg
                    ? fields.Number(test.MinPeakElevationDeg, -90, 90, place / "minPeakElevationDeg")
                    : -90,
            Needs = fields.Needs.Read(test.Needs, place / "needs", "tests that need it cannot be booked"),
            Allowed = allowed,
            Deadline = fields.Time(test.Deadline),
            Weight = test.HasWeight ? fields.Amount(test.Weight, place / "weight") : 1,
            IsOptional = test.Optional,
            After = [.. after.Where(position => position >= 0)],
        };
    }

    private int ReadSeconds(OrbitTest test, Place place)
    {
        switch (test.Placement)
        {
            case Placement.Peak or Placement.Anywhere:
                return fields.PositiveDuration(test.Duration, place / "duration");
            case Placement.WholePass when test.Duration is not null:
                fields.Error(
                    place / "duration", "A wholePass test lasts as long as its pass. To ask for a long one, use minDuration.");
                return 0;
            case Placement.WholePass:
                return 0;
            default:
                fields.Error(place / "placement", "A placement is needed: peak, wholePass or anywhere.");
                return 0;
        }
    }
}
