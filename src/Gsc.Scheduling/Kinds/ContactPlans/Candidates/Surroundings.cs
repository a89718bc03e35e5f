using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>The terms on which a table's candidates are booked on one day of one satellite.</summary>
/// <param name="Credit">Contacts that count toward the day's limits, and are not the table's.</param>
/// <param name="Most">With that credit.</param>
/// <param name="Price">What a contact on that day is worth beyond 1, by the relaxation. It is 0 where that is not known.</param>
internal readonly record struct DayTerms(int Credit, int Most, float Price = 0);

/// <summary>All that a table's board must know of the part of the plan that lies outside it.</summary>
/// <param name="Days">By satellite, then day.</param>
/// <param name="Spans">For each satellite, where its first gap starts and its last one ends.</param>
/// <param name="ElevationMicroDeg">The sum over those contacts.</param>
internal sealed record Surroundings(DayTerms[] Days, TimeWindow[] Spans, int Contacts = 0, long ElevationMicroDeg = 0)
{
    /// <summary>Those of a table that has every candidate.</summary>
    public static Surroundings None(World world, ContactLimits[] limits) => new(
        [.. limits.SelectMany(limit => Enumerable.Repeat(new DayTerms(0, limit.MaxPerDay), CandidateTable.DaysIn(world)))],
        Array.ConvertAll(limits, limit => world.Horizon.Window with { Start = limit.FirstGapStart }));
}
