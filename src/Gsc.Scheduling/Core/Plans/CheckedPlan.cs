using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>A plan with all that the checker says of it.</summary>
/// <param name="links">In order of time.</param>
public sealed class CheckedPlan(
    Link[] links, OrderedDictionary<string, double> scores, ScoreLevels standing, IReadOnlyList<Breach> breaches, Bill bill)
{
    public Link[] Links => links;

    public OrderedDictionary<string, double> Scores => scores;

    public ScoreLevels Standing => standing;

    /// <summary>Those of limits included.</summary>
    public IReadOnlyList<Breach> Breaches => breaches;

    public Bill Bill => bill;

    public bool IsFeasible => Breaches.Count == 0;

    public double Minimised(Score score) => score.Minimised(Scores[score.Name]);

    public double[] Minimised(IEnumerable<Score> scores) => [.. scores.Select(Minimised)];
}
