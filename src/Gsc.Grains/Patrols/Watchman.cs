using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Telemetry;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Patrols;

/// <summary>
/// Runs in every silo and keeps a patrol going, so that open work resumes with no client's help while any silo lives.
/// A reminder would do the same once a minute at best, and SQLite has none.
/// </summary>
internal sealed class Watchman<TGrain>(IGrainFactory grains, ClusterLink link, ILogger<TGrain> logger) : BackgroundService
    where TGrain : IPatrolGrain
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period);
        var isFailing = false;
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (!link.IsJoined)
            {
                continue;
            }

            try
            {
                // A call that hangs on a frozen silo must not hold up the next.
                await grains.GetGrain<TGrain>(0).PatrolAsync().WaitAsync(2 * Period, stoppingToken);
                isFailing = false;
            }
            catch (Exception fault)
                when ((fault is ClusterException || Retry.IsFailover(fault)) && !stoppingToken.IsCancellationRequested)
            {
                if (!isFailing)
                {
                    logger.PatrolFailed(fault.Message);
                }

                isFailing = true;
            }
        }
    }
}
