using Gsc.V1;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Telemetry;

internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "{Campaign} runs on this silo, from epoch {Epoch}.")]
    public static partial void CampaignRunning(this ILogger logger, string campaign, int epoch);

    [LoggerMessage(2, LogLevel.Information, "{Campaign} has ended as {State}, after {Evaluations} evaluations.")]
    public static partial void CampaignEnded(this ILogger logger, string campaign, CampaignState state, long evaluations);

    [LoggerMessage(3, LogLevel.Error, "{Campaign} has failed. {Cause}")]
    public static partial void CampaignFailed(this ILogger logger, Exception? fault, string campaign, string cause);

    [LoggerMessage(4, LogLevel.Error, "Island {Island} of {Campaign} has failed.")]
    public static partial void IslandFailed(this ILogger logger, Exception fault, int island, string campaign);

    [LoggerMessage(5, LogLevel.Warning, "Island {Island} of {Campaign} did not report from {Silo}, and runs its epoch again.")]
    public static partial void IslandLost(this ILogger logger, int island, string campaign, SiloAddress silo);

    [LoggerMessage(6, LogLevel.Warning, "Open work cannot be patrolled for now. {Cause}")]
    public static partial void PatrolFailed(this ILogger logger, string cause);

    [LoggerMessage(7, LogLevel.Warning, "{Campaign} ran out of memory, and queues again for {HeapBytes} bytes.")]
    public static partial void CampaignRequeued(this ILogger logger, string campaign, long heapBytes);

    [LoggerMessage(8, LogLevel.Warning, "{Campaign} ends without the plans of its checkpoint. {Cause}")]
    public static partial void PlansNotStored(this ILogger logger, string campaign, string cause);

    [LoggerMessage(9, LogLevel.Error, "{Cause}")]
    public static partial void StoreIsFull(this ILogger logger, string cause);

    [LoggerMessage(10, LogLevel.Information, "The store has room again.")]
    public static partial void StoreHasRoom(this ILogger logger);

    [LoggerMessage(11, LogLevel.Information, "Upgrading {Count} {Collection} to stored format {Format}.")]
    public static partial void Upgrading(this ILogger logger, int count, string collection, int format);
}
