using Gsc.Search.Fronts;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands.Stopping;

/// <summary>
/// The front's scores when it last improved. A rich front gains new points for ever, so filling a gap is no improvement:
/// a point must clearly beat an old point, or an objective's old best. Where an objective has a bound, the
/// gain must also be more than a tiny share of the gap to it.
/// </summary>
internal sealed record Milestone(long Evaluations, IReadOnlyList<Individual> Scores)
{
    private const double ShareOfRange = 0.01;
    private const double ShareOfValue = 1e-4;
    private const double ShareOfGap = 0.005;

    public static Milestone Start { get; } = new(0, []);

    public static Milestone Read(Unpacker bytes) => new(bytes.ReadLong(), bytes.ReadIndividuals());

    public void Write(Packer bytes) => bytes.Write(Evaluations).Write(Scores);

    public Milestone After(long evaluations, IReadOnlyList<Individual> front, Individual? ideal) => IsPassedBy(front, ideal)
        ? new(evaluations, [.. front.Select(one => new Individual([], one.Objectives, one.Standing))])
        : this;

    private bool IsPassedBy(IReadOnlyList<Individual> front, Individual? ideal)
    {
        if (Scores.Count == 0 || Dominance.CompareStanding(front[0], Scores[0]) < 0)
        {
            return front.Count > 0;
        }

        var box = ObjectiveBox.Around(Scores);
        var margins = box.Least.Select((best, i) =>
        {
            var gap = best - ideal?.Objectives[i] is { } distance && double.IsFinite(distance) ? distance : 0;
            return Math.Max(ShareOfGap * gap, Math.Max(ShareOfRange * box.Range(i), ShareOfValue * Math.Abs(best)));
        }).ToArray();
        return front.Any(point => IsClearlyBelow(point.Objectives, box.Least, margins)
            || Scores.Any(old => Dominance.Covers(point, old) && IsClearlyBelow(point.Objectives, old.Objectives, margins)));
    }

    private static bool IsClearlyBelow(double[] point, double[] mark, double[] margins) =>
        Enumerable.Range(0, point.Length).Any(i => point[i] < mark[i] - margins[i]);
}
