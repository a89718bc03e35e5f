using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Exact.Modelling;

/// <summary>How much of the plan in force a program keeps.</summary>
internal sealed class ChangeModel(PlanVariables plan)
{
    private readonly IntegerProgram _program = plan.Program;

    public Formula Changed() =>
        Formula.Of(Commitments.Changed, plan.Table.OldPlan.MostChanged - AddKept(LinkMatcher.ToleranceSeconds));

    /// <summary>Least where most bookings stay to the second.</summary>
    public Sum Shifted() => -AddKept(toleranceSeconds: 0);

    private Sum AddKept(int toleranceSeconds)
    {
        var old = plan.Table.OldPlan;
        var keepers = plan.Links.Where(link => !link.IsFixed)
            .SelectMany(link => old.BookingsIn(link.Opening.Id), (link, booking) => (Booking: old.Bookings[booking], Link: link));
        return Sum.Count(keepers.GroupBy(keeper => keeper.Booking, keeper => keeper.Link)
            .Select(links => _program.Any(links.Select(link => Keeps(link, links.Key, toleranceSeconds)))));
    }

    private Flag Keeps(LinkVariables link, Link booking, int toleranceSeconds) => _program.All(
        link.IsPresent,
        _program.Whether(link.Start >= booking.Start - toleranceSeconds),
        _program.Whether(link.Start <= booking.Start + toleranceSeconds),
        _program.Whether(link.End >= booking.End - toleranceSeconds),
        _program.Whether(link.End <= booking.End + toleranceSeconds));
}
