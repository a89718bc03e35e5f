using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>
/// So many seconds of link time for a satellite within a period. Periods may overlap, and links count for each.
/// </summary>
internal readonly record struct Quota(int Satellite, TimeWindow Period, int Seconds)
{
    /// <summary>How much of a link of its satellite counts toward it.</summary>
    public int SecondsOf(TimeWindow link) => Math.Max(0, Period.Intersect(link).Seconds);
}
