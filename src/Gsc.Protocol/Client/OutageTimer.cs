using System.Diagnostics;
using System.Security.Authentication;
using Grpc.Core;

namespace Gsc.Client;

/// <summary>Paces the retries of one call, and knows when its patience is spent.</summary>
internal sealed class OutageTimer(TimeSpan patience)
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(2);

    // A server that cannot serve a call says so, or fails its pings, sooner than this.
    private static readonly TimeSpan LongestFailure = TimeSpan.FromSeconds(45);

    private readonly Stopwatch _lasted = new();
    private TimeSpan _pause = FirstPause;

    public bool MayRetry(RpcException failure) => IsPassing(failure) && _lasted.Elapsed < patience;

    /// <summary>For a stream. One that stayed open for long was healthy, though silent: this outage is new.</summary>
    public bool MayRetry(RpcException failure, TimeSpan openFor)
    {
        if (openFor > LongestFailure)
        {
            End();
        }

        return MayRetry(failure);
    }

    public Task PauseAsync(CancellationToken cancellation)
    {
        _lasted.Start();

        // At random, so that clients which lost a server together do not come back together.
        var pause = _pause * (0.5 + (Random.Shared.NextDouble() / 2));
        _pause = 2 * _pause < LongestPause ? 2 * _pause : LongestPause;
        return Task.Delay(pause, cancellation);
    }

    /// <summary>The server has answered, so the next outage gets the whole patience again.</summary>
    public void End()
    {
        _lasted.Reset();
        _pause = FirstPause;
    }

    // A connection that breaks in mid-call can also show as INTERNAL or CANCELLED. An untrusted certificate stays so.
    private static bool IsPassing(RpcException failure) => failure.Status.DebugException switch
    {
        { InnerException: AuthenticationException } => false,
        IOException or { InnerException: IOException } =>
            failure.StatusCode is StatusCode.Unavailable or StatusCode.Internal or StatusCode.Cancelled,
        _ => failure.StatusCode == StatusCode.Unavailable,
    };
}
