using Google.Protobuf;
using Grpc.Core;
using Gsc.V1;

namespace Gsc.Client;

/// <summary>Carries a message of any size as a stream of <see cref="Chunk"/>s.</summary>
public static class Chunks
{
    /// <summary>Well under the 4 MiB that gRPC libraries and proxies take by default.</summary>
    public const int SizeBytes = 1 << 20;

    public static async Task WriteAsync(
        IMessage message, IAsyncStreamWriter<Chunk> stream, CancellationToken cancellation = default)
    {
        var bytes = message.ToByteArray();
        for (var start = 0; start < bytes.Length; start += SizeBytes)
        {
            var data = UnsafeByteOperations.UnsafeWrap(bytes.AsMemory(start, Math.Min(SizeBytes, bytes.Length - start)));
            await stream.WriteAsync(new Chunk { Data = data }, cancellation).ConfigureAwait(false);
        }
    }

    /// <exception cref="RpcException"><c>RESOURCE_EXHAUSTED</c>, once the chunks pass <paramref name="mostBytes"/>.</exception>
    /// <exception cref="InvalidProtocolBufferException">They do not join to such a message.</exception>
    public static async Task<T> ReadAsync<T>(
        MessageParser<T> parser,
        IAsyncStreamReader<Chunk> stream,
        int mostBytes = int.MaxValue,
        CancellationToken cancellation = default)
        where T : IMessage<T>
    {
        using var joined = new MemoryStream();
        while (await stream.MoveNext(cancellation).ConfigureAwait(false))
        {
            if (joined.Length + stream.Current.Data.Length > mostBytes)
            {
                throw new RpcException(
                    new Status(StatusCode.ResourceExhausted, $"The chunks are over the limit of {mostBytes} bytes."));
            }

            joined.Write(stream.Current.Data.Span);
        }

        return parser.ParseFrom(joined.GetBuffer(), 0, (int)joined.Length);
    }

    internal static async Task<T> UploadAsync<T>(
        IMessage request, Func<CallOptions, AsyncClientStreamingCall<Chunk, T>> open, CallOptions options)
    {
        using var call = open(options);
        await WriteAsync(request, call.RequestStream, options.CancellationToken).ConfigureAwait(false);
        await call.RequestStream.CompleteAsync().ConfigureAwait(false);
        return await call.ResponseAsync.ConfigureAwait(false);
    }
}
