using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.Timelines;

/// <summary>A link that a model may place in an opening. An absent one has no length.</summary>
/// <param name="Times">Null where the link can only fill its opening.</param>
internal sealed record LinkVariables(
    int Opening, TimeWindow Window, BoolVar IsPresent, (IntVar Start, IntVar Seconds, IntVar End)? Times)
{
    public LinearExpr Start => Times?.Start ?? LinearExpr.Constant(Window.Start);

    public LinearExpr End => Times?.End ?? LinearExpr.Constant(Window.End);

    public LinearExpr Seconds => Times?.Seconds ?? LinearExpr.Term(IsPresent, Window.Seconds);
}
