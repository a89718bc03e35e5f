using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Scheduling.Core.Cadences;

/// <summary>One satellite's rules. The strictest hard limit holds, and each soft one counts by itself.</summary>
internal sealed record ContactLimits
{
    public double MinPeakElevationDeg { get; init; } = double.NegativeInfinity;

    public int MinSeconds { get; init; }

    public int MinGapSeconds { get; init; }

    public int MaxPerDay { get; init; } = int.MaxValue;

    public int[] MinsPerDay { get; init; } = [];

    public int[] MaxGapsSeconds { get; init; } = [];

    /// <summary>The end of the satellite's last contact before the horizon, where a replan knows of one.</summary>
    public int? PastEnd { get; init; }

    /// <summary>Where its first gap begins.</summary>
    public int FirstGapStart => PastEnd ?? 0;

    /// <summary>Whether the satellite needs contacts, as opposed to merely being allowed them.</summary>
    public bool StatesNeed => MaxGapsSeconds.Length > 0 || MostNeededPerDay > 0;

    public int MostNeededPerDay => MinsPerDay.Length == 0 ? 0 : MinsPerDay.Max();

    /// <summary>Any longer gap violates every rule on gaps.</summary>
    public int LongestAllowedGapSeconds => MaxGapsSeconds.Length == 0 ? 0 : MaxGapsSeconds.Max();

    /// <summary>Each satellite's limits, with the end of its last contact before the horizon.</summary>
    public static ContactLimits[] WithPast(IEnumerable<ContactLimits> limits, Commitments commitments)
    {
        var ends = commitments.Past.ToLookup(link => link.Satellite, link => (int?)link.End);
        return [.. limits.Select((own, satellite) => own with { PastEnd = ends[satellite].Max() })];
    }

    /// <summary>Whether a pass is high enough and long enough, and far enough from the past.</summary>
    public bool Admits(in VisiblePass pass) =>
        !pass.PeaksBelow(MinPeakElevationDeg) && pass.Window.Seconds >= MinSeconds && !IsTooSoon(pass.Start);

    /// <summary>Whether a contact would start within the least gap of the last one before the horizon.</summary>
    public bool IsTooSoon(int start) => start - PastEnd < MinGapSeconds;

    /// <summary>The violations of a whole day with so many contacts.</summary>
    public int DayViolations(int contacts)
    {
        var violations = 0;
        foreach (var least in MinsPerDay)
        {
            violations += Math.Max(0, least - contacts);
        }

        return violations;
    }

    public int GapViolations(int gapSeconds)
    {
        var violations = 0;
        foreach (var greatest in MaxGapsSeconds)
        {
            violations += gapSeconds > greatest ? 1 : 0;
        }

        return violations;
    }
}
