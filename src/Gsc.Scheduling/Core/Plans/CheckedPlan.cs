using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>A plan with all that the checker says of it.</summary>
public sealed class CheckedPlan
{
    // More than any plan has bookings, so that a leading score outweighs all of those after it.
    private const double LeadingScoreWeight = 1e7;

    internal CheckedPlan(Link[] links, IEnumerable<(Score Score, double Value)> scores, IReadOnlyList<Breach> breaches)
    {
        (Links, Breaches) = (links, breaches);
        foreach (var (score, value) in scores)
        {
            Scores.Add(score.Name, value);
            Concession = score.Leads ? (Concession * LeadingScoreWeight) + score.Minimised(value) : Concession;
        }
    }

    /// <summary>In order of time.</summary>
    public Link[] Links { get; }

    public OrderedDictionary<string, double> Scores { get; } = [];

    public IReadOnlyList<Breach> Breaches { get; }

    /// <summary>The leading scores in one figure, of which less is better.</summary>
    public double Concession { get; }

    public bool IsFeasible => Breaches.Count == 0;

    public double Minimised(Score score) => score.Minimised(Scores[score.Name]);

    public double[] Minimised(IEnumerable<Score> scores) => [.. scores.Select(Minimised)];
}
