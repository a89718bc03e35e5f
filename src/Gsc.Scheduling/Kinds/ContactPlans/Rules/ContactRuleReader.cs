using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Fleets;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;
using Duration = Google.Protobuf.WellKnownTypes.Duration;

namespace Gsc.Scheduling.Kinds.ContactPlans.Rules;

/// <summary>Validates a contact plan's rules, and gathers them by satellite.</summary>
internal sealed class ContactRuleReader(Setting setting, FieldReader fields)
{
    private const double MostOrbits = 10_000;

    private readonly ContactLimits[] _limits = [.. Enumerable.Repeat(new ContactLimits(), setting.Satellites.Count)];

    public static ContactLimits[] Read(DemandInput input, Setting setting, FieldReader fields)
    {
        var reader = new ContactRuleReader(setting, fields);
        foreach (var (rule, place) in input.As<ContactPlan>().Rules.At(input.Place / "rules"))
        {
            reader.Apply(rule, place);
        }

        return reader._limits;
    }

    private void Apply(ContactRule rule, Place place)
    {
        var elevationDeg = rule.HasMinPeakElevationDeg
            ? fields.Number(rule.MinPeakElevationDeg, -90, 90, place / "minPeakElevationDeg")
            : double.NegativeInfinity;
        var minPerDay = DailyCountReader.MinPerDay(rule.HasMinPerDay ? rule.MinPerDay : null, place, fields);
        var maxPerDay = DailyCountReader.MaxPerDay(rule.HasMaxPerDay ? rule.MaxPerDay : null, place, fields);
        var minSeconds = fields.Duration(rule.MinDuration, place / "minDuration") ?? 0;
        var minGap = ReadGap(rule.MinGap, rule.HasMinOrbitsBetween ? rule.MinOrbitsBetween : null, place, "min");
        var maxGap = ReadGap(rule.MaxGap, rule.HasMaxOrbitsBetween ? rule.MaxOrbitsBetween : null, place, "max");
        var selected = fields.Select(setting.Satellites, rule.Satellites, place / "satellites");
        fields.Peaks.RequireElevations(rule.HasMinPeakElevationDeg ? selected : [], place / "minPeakElevationDeg");
        foreach (var position in selected)
        {
            var (satellite, before) = (setting.Satellites[position], _limits[position]);
            var limits = _limits[position] = new ContactLimits
            {
                MinPeakElevationDeg = Math.Max(before.MinPeakElevationDeg, elevationDeg),
                MinSeconds = Math.Max(before.MinSeconds, minSeconds),
                MinGapSeconds = Math.Max(before.MinGapSeconds, SecondsOf(minGap, satellite, Math.Ceiling) ?? 0),
                MaxPerDay = Math.Min(before.MaxPerDay, maxPerDay),
                MinsPerDay = [.. before.MinsPerDay, .. minPerDay],
                MaxGapsSeconds = SecondsOf(maxGap, satellite, Math.Floor) is { } greatest
                    ? [.. before.MaxGapsSeconds, greatest]
                    : before.MaxGapsSeconds,
            };

            if (ContradictsDays(limits) && !ContradictsDays(before))
            {
                fields.ErrorOnce(place / (rule.MinPerDay > limits.MaxPerDay ? "minPerDay" : "maxPerDay"),
                    $"{Quote.Of(satellite.Name)} would need at least {limits.MinsPerDay.Max()} contacts a day, "
                    + $"and at most {limits.MaxPerDay}. Lower minPerDay, or raise maxPerDay.");
            }

            if (ContradictsGaps(limits) && !ContradictsGaps(before))
            {
                fields.ErrorOnce((limits.MinGapSeconds > before.MinGapSeconds ? minGap : maxGap).Place,
                    $"{Quote.Of(satellite.Name)} would need gaps of at least {Durations.Format(limits.MinGapSeconds)}, and of at "
                    + $"most {Durations.Format(limits.MaxGapsSeconds.Min())}. Shorten the least gap, or lengthen the greatest.");
            }
        }
    }

    private static bool ContradictsDays(ContactLimits limits) => limits.DayViolations(limits.MaxPerDay) > 0;

    private static bool ContradictsGaps(ContactLimits limits) => limits.GapViolations(limits.MinGapSeconds) > 0;

    private GapRule ReadGap(Duration? duration, double? orbits, Place rule, string prefix)
    {
        var (inTime, inOrbits) = (rule / $"{prefix}Gap", rule / $"{prefix}OrbitsBetween");
        if (duration is not null && orbits is not null)
        {
            fields.Error(inOrbits, $"The rule has {prefix}Gap too, and both set the same gap. Keep one.");
        }

        return duration is null && orbits is { } count
            ? new GapRule(inOrbits, null, fields.Number(count, 0, MostOrbits, inOrbits))
            : new GapRule(inTime, fields.Duration(duration, inTime), null);
    }

    private int? SecondsOf(GapRule gap, Satellite satellite, Func<double, double> round)
    {
        if (gap.Orbits is not { } orbits)
        {
            return gap.Seconds;
        }

        if (satellite.Orbit is null)
        {
            fields.ErrorOnce(gap.Place, $"{Quote.Of(satellite.Name)} comes from a pass table, which does not tell its period. "
                + "Give the gap as a duration, in minGap or maxGap.");
            return null;
        }

        return (int)Math.Min(FieldReader.LongestSeconds, round(orbits * satellite.Orbit.PeriodSeconds));
    }

    private readonly record struct GapRule(Place Place, int? Seconds, double? Orbits);
}
