using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Cadences;

/// <summary>Validates a rule's counts of contacts a day.</summary>
internal static class DailyCountReader
{
    private const int OneEachMinute = Seconds.PerDay / Seconds.PerMinute;

    /// <returns>What the rule adds to <see cref="ContactLimits.MinsPerDay"/>.</returns>
    public static int[] MinPerDay(int? given, Place rule, FieldReader fields)
    {
        if (given > 0 && Days.WholeIn(fields.Horizon) == 0)
        {
            fields.Findings.Warn(rule / "minPerDay", "It counts on whole days only, and the horizon is shorter than a day.");
        }

        return given is { } count ? [fields.Count(count, 0, OneEachMinute, rule / "minPerDay")] : [];
    }

    public static int MaxPerDay(int? given, Place rule, FieldReader fields) =>
        given is { } count ? fields.Count(count, 0, OneEachMinute, rule / "maxPerDay") : int.MaxValue;
}
