using Google.Api;
using Gsc.V1;

namespace Gsc.Client;

/// <summary>The sweeps of a server. Calls ride out an outage, and fail, as those of <see cref="GscClient"/> do.</summary>
/// <param name="connection">Such as a <see cref="GscClient"/>'s. It stays its owner's to dispose.</param>
public sealed class GscSweepClient(GscConnection connection)
{
    private readonly SweepService.SweepServiceClient _rpc = new(connection.Invoker);

    /// <summary>Starts a sweep of any size. A request with no id is given one, so that a retry makes no second sweep.</summary>
    public Task<SweepRun> CreateAsync(CreateSweepRequest request, CancellationToken cancellation = default)
    {
        var named = new CreateSweepRequest(request)
        {
            RequestId = request.RequestId == "" ? $"{Guid.NewGuid()}" : request.RequestId,
        };
        return connection.RetryAsync(
            options =>
                named.CalculateSize() > Chunks.SizeBytes
                    ? Chunks.UploadAsync(named, _rpc.UploadSweep, options)
                    : _rpc.CreateSweepAsync(named, options).ResponseAsync,
            cancellation);
    }

    public Task<SweepRun> GetAsync(string name, CancellationToken cancellation = default) =>
        connection.RetryAsync(options => _rpc.GetSweepAsync(new() { Name = name }, options).ResponseAsync, cancellation);

    /// <summary>One page, newest first.</summary>
    public Task<ListSweepsResponse> ListAsync(ListSweepsRequest request, CancellationToken cancellation = default) =>
        connection.RetryAsync(options => _rpc.ListSweepsAsync(request, options).ResponseAsync, cancellation);

    /// <summary>The sweep each time that it has changed, and last as it ended. Resumes by itself after an outage.</summary>
    public IAsyncEnumerable<SweepRun> WatchAsync(string name, CancellationToken cancellation = default) =>
        connection.ResumeAsync<SweepRun>(
            (last, options) => _rpc.WatchSweep(new() { Name = name, AfterSequence = last?.Sequence ?? 0 }, options),
            cancellation);

    /// <summary>Stops the sweep, and keeps the rows that have ended.</summary>
    public Task<SweepRun> CancelAsync(string name, CancellationToken cancellation = default) =>
        connection.RetryAsync(options => _rpc.CancelSweepAsync(new() { Name = name }, options).ResponseAsync, cancellation);

    /// <summary>Deletes an ended sweep, with its campaigns.</summary>
    public Task DeleteAsync(string name, CancellationToken cancellation = default) =>
        connection.RetryAsync(options => _rpc.DeleteSweepAsync(new() { Name = name }, options).ResponseAsync, cancellation);

    /// <summary>The table and its summary; for a running sweep, those so far.</summary>
    public Task<SweepResult> GetResultAsync(string name, CancellationToken cancellation = default) =>
        connection.RetryAsync(options => _rpc.GetSweepResultAsync(new() { Name = name }, options).ResponseAsync, cancellation);

    /// <summary>The table as CSV, or the report as HTML.</summary>
    public Task<HttpBody> ExportAsync(string name, ExportFormat format, CancellationToken cancellation = default) =>
        connection.RetryAsync(
            options => _rpc.ExportSweepAsync(new() { Name = name, Format = format }, options).ResponseAsync, cancellation);
}
