using Gsc.Cli.Shell;
using Gsc.Grains.Campaigns;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Runners;

/// <summary>Sees a campaign through to its result, on any runner.</summary>
internal static class CampaignRuns
{
    /// <param name="interruption">Cancels the campaign, whose best plans so far are then the result.</param>
    /// <inheritdoc cref="AwaitResultAsync"/>
    public static async Task<(Campaign Campaign, Result Result)> SeeThroughAsync(
        this ICampaignRunner runner, string name, Action<Campaign> onProgress, CancellationToken interruption)
    {
        try
        {
            return await runner.AwaitResultAsync(name, onProgress, interruption);
        }
        catch (OperationCanceledException) when (interruption.IsCancellationRequested)
        {
            await runner.CancelAsync(name);
            return await runner.AwaitResultAsync(name, onProgress, CancellationToken.None);
        }
    }

    /// <exception cref="BadInputException">The scenario proved wrong once its passes were known.</exception>
    /// <exception cref="ServiceFailedException">The campaign failed.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled before its search began, and has no result.</exception>
    public static async Task<(Campaign Campaign, Result Result)> AwaitResultAsync(
        this ICampaignRunner runner, string name, Action<Campaign> onProgress, CancellationToken cancellation)
    {
        var campaign = await runner.AwaitEndAsync(name, onProgress, cancellation);
        return campaign switch
        {
            { Error.InputErrors: [_, ..] errors } => throw new BadInputException([.. errors.Select(ToFinding)]),
            { Error: { } error, Progress.Front.Count: > 0 } when runner is RemoteRunner => throw new ServiceFailedException(
                $"{error.Message} For its best plans until then, run gsc campaigns result {campaign.Id} --so-far."),
            { Error: { } error } => throw new ServiceFailedException(error.Message),
            { Progress: null } => throw new OperationCanceledException(),
            _ => (campaign, await runner.GetResultAsync(name, cancellation)),
        };
    }

    public static async Task<Campaign> AwaitEndAsync(
        this ICampaignRunner runner, string name, Action<Campaign> onProgress, CancellationToken cancellation)
    {
        Campaign? last = null;
        await foreach (var campaign in runner.WatchAsync(name, cancellation))
        {
            onProgress(last = campaign);
        }

        return last is { HasEnded: true }
            ? last
            : throw new ServiceFailedException($"The server stopped reporting on {name} before its end.");
    }

    private static Finding ToFinding(InputError error) => ServiceErrors.ErrorAt(error.Field, error.Message);
}
