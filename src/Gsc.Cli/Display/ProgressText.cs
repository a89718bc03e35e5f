using Gsc.Cli.Shell;
using Gsc.Grains.Campaigns;
using Gsc.Scheduling.Planning.Wording;
using Gsc.V1;

namespace Gsc.Cli.Display;

/// <summary>Where a campaign stands, in one line.</summary>
internal static class ProgressText
{
    public static string Of(Campaign campaign) => Of(campaign, DateTime.UtcNow);

    public static string Of(Campaign campaign, DateTime now)
    {
        if (PreparationOf(campaign) is { } preparation)
        {
            return $"preparing: {WaitOf(preparation, now)}, {StageOf(preparation)}";
        }

        var state = campaign switch
        {
            { CancelRequested: true, HasEnded: false } => "stopping",
            { State: CampaignState.Running } => "searching",
            _ => OptionValues.NameOf(campaign.State),
        };
        return campaign.Progress is { Epochs: > 0 } progress ? $"{state}: {EffortOf(progress)}, {FrontOf(progress)}" : state;
    }

    /// <summary>Null once it searches, or has been asked to stop.</summary>
    public static Preparation? PreparationOf(Campaign campaign) => campaign.CancelRequested ? null : campaign.Preparation;

    /// <summary>Of the stage that it is in, from 0 to 1; null where that is not known.</summary>
    public static double? ShareOfStage(Campaign campaign) => PreparationOf(campaign) switch
    {
        null => ShareDone(campaign.Progress),
        { HasShareDone: true } preparation => preparation.ShareDone,
        _ => null,
    };

    /// <summary>How much of its budget a search has used, from 0 to 1; null where it has none.</summary>
    public static double? ShareDone(Progress? progress)
    {
        double? ofEvaluations = progress is { HasEvaluationLimit: true }
            ? (double)progress.Evaluations / progress.EvaluationLimit
            : null;
        var ofTime = progress?.SearchTime?.ToTimeSpan() / progress?.TimeLimit?.ToTimeSpan();
        return new[] { ofEvaluations, ofTime }.Max() is { } share ? Math.Min(1, share) : null;
    }

    // A server's clock may be ahead of this one.
    private static string WaitOf(Preparation preparation, DateTime now) =>
        Readable.Span(now - preparation.StartTime?.ToDateTime() is { Ticks: > 0 } wait ? wait : TimeSpan.Zero);

    private static string StageOf(Preparation preparation) => $"step {(int)preparation.Stage} of 3, " + preparation switch
    {
        { Stage: PreparationStage.Passes, HasShareDone: true } => $"finding the passes ({preparation.ShareDone * 100:0}%)",
        { Stage: PreparationStage.Passes } => "finding the passes",
        { Stage: PreparationStage.Problem } => "building the problem",
        _ => "building the first plans",
    };

    private static string EffortOf(Progress progress) =>
        $"{Readable.Span(progress.SearchTime.ToTimeSpan())}, {Readable.Counted(progress.Evaluations, "evaluation")}";

    private static string FrontOf(Progress progress)
    {
        var best = progress.Objectives.Select(objective =>
        {
            var values = progress.Front.Select(point => point.Scores[objective.Name]);
            return $"{objective.Name} {objective.Amount(objective.Maximised ? values.Max() : values.Min())}";
        });
        return progress.Front.Count == 0
            ? "no feasible plan"
            : $"{Readable.Counted(progress.Front.Count, "plan")}, best {string.Join(", ", best)}";
    }
}
