using Gsc.Grains.Errors;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Telemetry;

/// <summary>A line for each change to a campaign or a sweep, with its <see cref="Caller"/>.</summary>
internal sealed partial class AuditLog(ILoggerFactory loggers)
{
    private readonly ILogger _logger = loggers.CreateLogger("Gsc.Audit");

    /// <param name="deed">Such as "deleted".</param>
    /// <param name="isDone">Whether an outcome means that the change was made. By default any does.</param>
    public async Task<T> RecordAsync<T>(string deed, string name, Task<T> change, Func<T, bool>? isDone = null)
    {
        try
        {
            var outcome = await change;
            if (isDone?.Invoke(outcome) ?? true)
            {
                LogChange(_logger, Caller.Name, deed, name);
            }

            return outcome;
        }
        catch (Exception fault) when (fault is UnavailableException or OperationCanceledException)
        {
            // Hanging up must not keep a caller out of the log.
            LogUnknownOutcome(_logger, Caller.Name, deed, name);
            throw;
        }
    }

    public void RecordExpiry(string name) => LogChange(_logger, "retention", "deleted", name);

    [LoggerMessage(20, LogLevel.Information, "{Caller} {Change} {Name}")]
    private static partial void LogChange(ILogger logger, string caller, string change, string name);

    [LoggerMessage(21, LogLevel.Warning, "{Caller} may have {Change} {Name}: the call ended with no answer")]
    private static partial void LogUnknownOutcome(ILogger logger, string caller, string change, string name);
}
