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
        var stage = campaign switch
        {
            { CancelRequested: true, HasEnded: false } => "stopping",
            { State: CampaignState.Running, Progress: null } => "preparing",
            { State: CampaignState.Running } => "searching",
            _ => OptionValues.NameOf(campaign.State),
        };
        return campaign switch
        {
            { Progress: { Epochs: > 0 } progress } => $"{stage}: {EffortOf(progress)}, {FrontOf(progress)}",
            _ when !IsStarting(campaign) => stage,
            { Progress: null } => $"{stage}: {WaitOf(campaign, now)}, finding the passes and building the problem",
            _ => $"{stage}: {WaitOf(campaign, now)}, building the first plans",
        };
    }

    /// <summary>Whether it runs but has yet to end an epoch, so that only the clock can show progress.</summary>
    public static bool IsStarting(Campaign campaign) =>
        campaign is { State: CampaignState.Running, CancelRequested: false, Progress: not { Epochs: > 0 } };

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
    private static string WaitOf(Campaign campaign, DateTime now) =>
        Figures.Span(now - campaign.UpdateTime?.ToDateTime() is { Ticks: > 0 } wait ? wait : TimeSpan.Zero);

    private static string EffortOf(Progress progress) =>
        $"{Figures.Span(progress.SearchTime.ToTimeSpan())}, {Figures.Counted(progress.Evaluations, "evaluation")}";

    private static string FrontOf(Progress progress)
    {
        var best = progress.Objectives.Select(objective =>
        {
            var values = progress.Front.Select(point => point.Scores[objective.Name]);
            return $"{objective.Name} {objective.Amount(objective.Maximised ? values.Max() : values.Min())}";
        });
        return progress.Front.Count == 0
            ? "no feasible plan"
            : $"{Figures.Counted(progress.Front.Count, "plan")}, best {string.Join(", ", best)}";
    }
}
