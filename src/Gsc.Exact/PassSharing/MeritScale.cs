using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.PassSharing;
using Gsc.Scheduling.Kinds.PassSharing.Accelerator;

namespace Gsc.Exact.PassSharing;

/// <summary>The merit in whole numbers, as CP-SAT needs it. Gamma counts to six decimals.</summary>
internal sealed class MeritScale(double gamma)
{
    private const long Whole = 1_000_000;

    private readonly long _gamma = (long)Math.Round(gamma * Whole);

    public long PerHalfPoint => (Whole - _gamma) * Seconds.PerMinute / 2;

    public long PerSecond => _gamma;

    public long Of(Berth berth, int seconds) => (PerHalfPoint * berth.HalfPoints) + (PerSecond * seconds);

    /// <summary>As the score <see cref="SharingScores.Merit"/>.</summary>
    public static double ToScore(long scaled) => (double)scaled / (Whole * Seconds.PerMinute);
}
