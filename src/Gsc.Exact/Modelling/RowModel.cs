using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.Modelling;

/// <summary>A link, with its hold on one row.</summary>
internal readonly record struct Holder(LinkVariables Link, Hold Hold)
{
    /// <summary>All the time in which it could hold the row.</summary>
    public TimeWindow Reach => Hold.Around(Link.Window);

    public OptionalInterval Held => Link.On(Hold);

    /// <summary>How long it holds the row, and 0 where it is absent.</summary>
    public Sum HeldSeconds => Link.Seconds + (Hold.TurnaroundSeconds * Link.IsPresent);
}

/// <summary>No two links hold a row at once, be it an antenna, a satellite or a demand's own.</summary>
internal static class RowModel
{
    public static ILookup<int, Holder> RowsOf(IEnumerable<LinkVariables> links) =>
        links.SelectMany(link => link.Opening.Holds.Select(hold => new Holder(link, hold))).ToLookup(holder => holder.Hold.Row);

    /// <param name="turnSeconds">What passes between any two, beside their tear-down and set-up.</param>
    public static void Add(IntegerProgram program, IEnumerable<Holder> row, int turnSeconds)
    {
        var holders = row.Select(one => one with { Hold = one.Hold with { SecondsAfter = one.Hold.SecondsAfter + turnSeconds } })
            .ToLookup(holder => holder.Link.IsFixed);

        // History may clash with itself, so only the time that it takes counts.
        var taken = new TimeSet(holders[true].Select(holder => holder.Reach)).Windows.Select(time =>
            new Tenant(time, time, new OptionalInterval(Flag.True, time.Start, time.Seconds, time.End), time.Seconds));
        var tenants = holders[false].Select(holder =>
            new Tenant(holder.Reach, holder.Link.Opening.CoreOn(holder.Hold), holder.Held, holder.HeldSeconds));
        foreach (var (time, rivals) in Overlaps.Stretches(tenants.Concat(taken), tenant => tenant.Reach))
        {
            // For links that cannot move, this is the whole rule.
            foreach (var clique in Overlaps.Cliques(rivals.Where(tenant => !tenant.Core.IsEmpty), tenant => tenant.Core))
            {
                program.Require(Sum.Count(clique.Select(tenant => tenant.Held.IsPresent)) <= 1);
            }

            if (rivals.Length > 1 && rivals.Any(tenant => tenant.Core != tenant.Reach))
            {
                program.KeepApart(rivals.Select(tenant => tenant.Held));

                // The same rule as a sum, which the linear relaxation can use.
                program.Require(Sum.Of(rivals.Select(tenant => tenant.Seconds)) <= time.Seconds);
            }
        }
    }

    /// <param name="Core">When it holds the row wherever it lies.</param>
    private sealed record Tenant(TimeWindow Reach, TimeWindow Core, OptionalInterval Held, Sum Seconds);
}
