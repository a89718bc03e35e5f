using Microsoft.Extensions.Logging;

namespace Gsc.Gateway.Telemetry;

/// <summary>The log on standard error: a line for each event, as text or as JSON.</summary>
internal static class ConsoleLog
{
    private const string TimeFormat = "yyyy-MM-ddTHH:mm:ss.fffZ";

    public static void AddConsoleLog(this ILoggingBuilder logging, TelemetryOptions options)
    {
        // Libraries narrate every request and every start-up step, so they are heard one level later than our own code.
        var libraryLevel = options.LogLevel < LogLevel.Warning ? options.LogLevel + 1 : options.LogLevel;
        logging.SetMinimumLevel(libraryLevel).AddFilter("Gsc", options.LogLevel);

        // A failure to start is reported once, by whoever started the server, and without a stack trace.
        logging.AddFilter("Microsoft.Extensions.Hosting", LogLevel.None);
        if (options.LogLevel is >= LogLevel.Information and <= LogLevel.Error)
        {
            // At every start these two advise another garbage collector, and report a stall from before the process began.
            logging.AddFilter("Orleans.Runtime.Silo", LogLevel.Error).AddFilter("Orleans.Runtime.Watchdog", LogLevel.Error);

            // Orleans retries through Polly, and reports the outcome itself.
            logging.AddFilter("Polly", LogLevel.None);
        }

        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
        if (options.LogFormat == LogFormat.Json)
        {
            logging.Configure(
                factory => factory.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId);
            logging.AddJsonConsole(
                json => (json.IncludeScopes, json.UseUtcTimestamp, json.TimestampFormat) = (true, true, TimeFormat));
        }
        else
        {
            logging.AddSimpleConsole(
                text => (text.SingleLine, text.UseUtcTimestamp, text.TimestampFormat) = (true, true, $"{TimeFormat} "));
        }
    }
}
