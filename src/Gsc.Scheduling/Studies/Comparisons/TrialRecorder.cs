using Google.Protobuf.Collections;
using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Comparisons;
using Gsc.Search.Fronts;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Studies.Comparisons;

/// <summary>Follows one run's front, and makes a trial of it at the end.</summary>
/// <param name="trustsSearch">False where the search's scores are not those of the plans that come of it.</param>
internal sealed class TrialRecorder(string name, long seed, IReadOnlyList<Score> axes, bool trustsSearch)
{
    // As many as a result usually holds.
    private const int MostPoints = 50;

    // Each stage is so much further than the last, so a long run has few more than a short one.
    private const double StageGrowth = 1.03;

    private readonly List<Stage> _stages = [];

    public void Pass(long evaluations, TimeSpan elapsed, IEnumerable<double[]> front)
    {
        if (trustsSearch && (_stages.Count == 0 || evaluations > StageGrowth * _stages[^1].Evaluations))
        {
            _stages.Add(new Stage(evaluations, elapsed, Thin(front)));
        }
    }

    /// <summary>
    /// A result tells only of each objective's best so far. An earlier front is taken to be the last one, held back to those.
    /// </summary>
    public void Recall(Result result)
    {
        var end = EndOf(result);
        Score[] objectives = [.. axes.Where(axis => !axis.Leads)];
        var bests = new List<double[]>();
        foreach (var epoch in result.Run.Convergence.GroupBy(point => point.Evaluations))
        {
            bests.AddRange(epoch.Where(point => point.Best.Count > 0).Select(point => Minimised(point.Best, objectives)));
            var limits = new ObjectiveBox(bests).Least;
            var front = end.Front.Where(_ => bests.Count > 0).Select(point => point.Zip(limits, Math.Max).ToArray());
            Pass(epoch.Key, end.Elapsed * ((double)epoch.Key / Math.Max(1, end.Evaluations)), front);
        }
    }

    /// <summary>The checked plans are what counts.</summary>
    public Trial Finish(Result result) => Finish(EndOf(result));

    public Trial Finish(long evaluations, TimeSpan elapsed, IEnumerable<double[]> front) =>
        Finish(new Stage(evaluations, elapsed, Thin(front)));

    private static double[] Minimised(MapField<string, double> values, IEnumerable<Score> scores) =>
        [.. scores.Select(score => score.Minimised(values[score.Name]))];

    private static double[][] Thin(IEnumerable<double[]> front) =>
        [.. Thinning.Thin([.. front.Select(point => new Individual([], point))], MostPoints).Select(member => member.Objectives)];

    private Stage EndOf(Result result) => new(
        result.Run.Evaluations,
        result.Run.SearchTime?.ToTimeSpan() ?? TimeSpan.Zero,
        [.. result.Plans.Select(plan => Minimised(plan.Scores, axes))]);

    /// <summary>A search reports only its objectives as it goes, so earlier stages borrow the end's leading scores.</summary>
    private Trial Finish(Stage end)
    {
        var earlier = _stages.Where(stage => stage.Evaluations < end.Evaluations)
            .Select(stage => stage with { Front = end.Front.Count > 0 ? [.. stage.Front.Select(Completed)] : [] });
        return new Trial(name, seed, [.. earlier, end]);

        double[] Completed(double[] point) => [.. point, .. end.Front[0][point.Length..]];
    }
}
