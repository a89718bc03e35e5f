using Gsc.V1;

namespace Gsc.Cli.Sweeps;

/// <summary>One sweep that has been started: on a silo in this process, or on a server.</summary>
internal interface ISweepRunner
{
    /// <summary>The last item is the ended sweep.</summary>
    IAsyncEnumerable<SweepRun> WatchAsync(CancellationToken cancellation);

    Task<SweepResult> GetResultAsync(CancellationToken cancellation);

    /// <summary>Writes what <c>gsc plan</c> would for a row that has a result.</summary>
    Task WriteRowAsync(string directory, SweepRow row, CancellationToken cancellation);

    Task WriteReportAsync(string path, SweepResult table, CancellationToken cancellation);
}
