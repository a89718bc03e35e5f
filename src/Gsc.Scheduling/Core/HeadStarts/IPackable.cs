using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Relaxations;

namespace Gsc.Scheduling.Core.HeadStarts;

/// <summary>A demand's model that can be read as a choice among its openings, where each link fills its opening.</summary>
internal interface IPackable
{
    /// <param name="objective">As the demand's kind calls it, or null where the objective is another demand's.</param>
    /// <returns>Null where the objective is no sum over the links, or a link may be shorter than its opening.</returns>
    PackingTerms? PackingFor(Score? objective);
}

/// <summary>
/// A demand's part of a packing problem. Every plan that keeps the demand's rules must be such a choice. It need not be so
/// the other way round, since walks mend what the choice breaks.
/// </summary>
/// <param name="WorthOf">By how much a link betters the objective.</param>
/// <param name="Groups">How many links each group needs and allows, beside history and pins.</param>
internal sealed record PackingTerms(Func<Opening, double> WorthOf, Func<Opening, int> GroupOf, RowLimits[] Groups);
