using Gsc.Grains.Errors;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>
/// The cluster's sweeps, from a silo or from a stateless gateway. A sweep goes by its name, <c>sweeps/{id}</c>, or by its id
/// alone. Any call may throw <see cref="UnavailableException"/>, and one that names a sweep <see cref="NotFoundException"/>.
/// </summary>
public interface ISweeps
{
    /// <summary>Returns once the sweep is stored. A repeated request id returns the sweep that it first made.</summary>
    /// <exception cref="QueueFullException">Too many sweeps are running.</exception>
    /// <exception cref="RequestIdReusedException">The request id came with another sweep before.</exception>
    Task<SweepRun> CreateAsync(ValidSweep sweep, string requestId, CancellationToken cancellation = default);

    Task<SweepRun> GetAsync(string name, CancellationToken cancellation = default);

    /// <exception cref="Text.Findings.BadInputException">The page size or token is wrong.</exception>
    Task<ListSweepsResponse> ListAsync(ListSweepsRequest request, CancellationToken cancellation = default);

    /// <summary>
    /// The sweep each time that it has changed, from after a sequence number. The last item is the ended sweep.
    /// </summary>
    IAsyncEnumerable<SweepRun> WatchAsync(string name, long afterSequence = 0, CancellationToken cancellation = default);

    /// <summary>Keeps the rows that have ended. Waits briefly for the end, and leaves an ended sweep as it is.</summary>
    Task<SweepRun> CancelAsync(string name, CancellationToken cancellation = default);

    /// <summary>Deletes its campaigns too.</summary>
    /// <exception cref="WrongStateException">It has not ended.</exception>
    Task DeleteAsync(string name, CancellationToken cancellation = default);

    /// <summary>The table and its summary; for a running sweep, those so far.</summary>
    Task<SweepResult> GetResultAsync(string name, CancellationToken cancellation = default);
}
