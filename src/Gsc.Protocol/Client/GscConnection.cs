using System.Diagnostics;
using System.Runtime.CompilerServices;
using Grpc.Core;
using Grpc.Net.Client;

namespace Gsc.Client;

/// <summary>A channel to a server, with credentials and retries, for the generated client of any service.</summary>
public sealed class GscConnection : IDisposable
{
    private readonly GrpcChannel _channel;
    private readonly TimeSpan _patience;

    /// <param name="address">Of the server's gRPC port. Nothing connects until the first call.</param>
    public GscConnection(Uri address, GscClientOptions? options = null)
    {
        options ??= new GscClientOptions();
        (_channel, _patience) = (Channels.Open(address, options), options.Patience);
        Invoker = _channel.CreateCallInvoker();
    }

    /// <summary>What a generated client is made from.</summary>
    public CallInvoker Invoker { get; }

    /// <summary>Makes a call that is safe to repeat, again and again while the server is unavailable.</summary>
    public async Task<T> RetryAsync<T>(Func<CallOptions, Task<T>> call, CancellationToken cancellation = default)
    {
        var outage = new OutageTimer(_patience);
        while (true)
        {
            try
            {
                return await call(new CallOptions(cancellationToken: cancellation)).ConfigureAwait(false);
            }
            catch (RpcException failure) when (cancellation.IsCancellationRequested)
            {
                throw new OperationCanceledException(failure.Status.Detail, failure, cancellation);
            }
            catch (RpcException failure) when (outage.MayRetry(failure))
            {
                await outage.PauseAsync(cancellation).ConfigureAwait(false);
            }
        }
    }

    /// <summary>Reads a stream to its end, and opens it again wherever it breaks off.</summary>
    /// <param name="open">Is given the last message that was read, or null.</param>
    public async IAsyncEnumerable<T> ResumeAsync<T>(
        Func<T?, CallOptions, AsyncServerStreamingCall<T>> open,
        [EnumeratorCancellation] CancellationToken cancellation = default)
        where T : class
    {
        var outage = new OutageTimer(_patience);
        T? last = null;
        while (true)
        {
            using var call = open(last, new CallOptions(cancellationToken: cancellation));
            bool? hasNext;
            while ((hasNext = await TryMoveNextAsync(call.ResponseStream, outage, cancellation).ConfigureAwait(false)) == true)
            {
                yield return last = call.ResponseStream.Current;
            }

            if (hasNext == false)
            {
                yield break;
            }

            await outage.PauseAsync(cancellation).ConfigureAwait(false);
        }
    }

    public void Dispose() => _channel.Dispose();

    /// <returns>Null where the stream broke off, and may be opened again.</returns>
    private static async Task<bool?> TryMoveNextAsync<T>(
        IAsyncStreamReader<T> stream, OutageTimer outage, CancellationToken cancellation)
    {
        var asked = Stopwatch.GetTimestamp();
        try
        {
            var hasNext = await stream.MoveNext(cancellation).ConfigureAwait(false);
            outage.End();
            return hasNext;
        }
        catch (RpcException failure) when (cancellation.IsCancellationRequested)
        {
            throw new OperationCanceledException(failure.Status.Detail, failure, cancellation);
        }
        catch (RpcException failure) when (outage.MayRetry(failure, Stopwatch.GetElapsedTime(asked)))
        {
            return null;
        }
    }
}
