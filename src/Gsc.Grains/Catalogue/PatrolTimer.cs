using Gsc.Grains.Hosting;
using Gsc.Grains.Telemetry;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Catalogue;

/// <summary>
/// Runs in every silo and keeps the patrol going, so that open work resumes with no client's help while any silo lives.
/// Reminders would be a second list of open work, which no write could change together with a record.
/// </summary>
internal sealed class PatrolTimer(IGrainFactory grains, ClusterLink link, ILogger<PatrolTimer> logger) : BackgroundService
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period);
        var isFailing = false;
        do
        {
            if (!link.IsJoined)
            {
                continue;
            }

            try
            {
                // A call that hangs on a frozen silo must not hold up the next.
                await grains.GetCatalogue().PatrolAsync().WaitAsync(2 * Period, stoppingToken);
                isFailing = false;
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                if (!isFailing)
                {
                    logger.PatrolFailed(fault.Message);
                }

                isFailing = true;
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }
}
