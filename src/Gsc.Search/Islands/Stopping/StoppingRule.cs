using Gsc.Search.Problems;

namespace Gsc.Search.Islands.Stopping;

/// <summary>Says why a run should stop now, or null where it should go on.</summary>
internal sealed class StoppingRule(Func<SearchRun, StopCause?> check)
{
    // Scores and bounds add up the same figures in different orders.
    private const double Rounding = 1e-12;

    public static StoppingRule Unbeatable { get; } =
        When(StopCause.Complete, run => run.Ideal is { } ideal && run.Front.Any(member => Meets(member, ideal)));

    public static StoppingRule Finished { get; } = When(StopCause.Complete, run => run.Islands.All(island => island.IsFinished));

    public static StoppingRule AfterEvaluations(long? most) => When(StopCause.Evaluations, run => run.Evaluations >= most);

    public static StoppingRule AfterTime(TimeSpan? limit) => When(StopCause.TimeLimit, run => run.Elapsed >= limit);

    public static StoppingRule AfterStagnation(long? patience) =>
        When(StopCause.Stagnation, run => run.Evaluations - run.LastImprovement >= patience);

    public StopCause? Check(SearchRun run) => check(run);

    /// <summary>Where both rules hold, this one names the cause.</summary>
    public StoppingRule Or(StoppingRule other) => new(run => Check(run) ?? other.Check(run));

    public StoppingRule OnlyWhen(Func<SearchRun, bool> condition) => new(run => condition(run) ? Check(run) : null);

    private static bool Meets(Individual member, Individual ideal) => member.Standing <= ideal.Standing
        && member.Objectives.Zip(ideal.Objectives, (own, best) => own - (Rounding * Math.Abs(own)) <= best).All(isMet => isMet);

    private static StoppingRule When(StopCause cause, Func<SearchRun, bool> holds) => new(run => holds(run) ? cause : null);
}
