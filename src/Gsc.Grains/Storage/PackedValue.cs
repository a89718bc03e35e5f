using System.Buffers.Binary;
using System.IO.Compression;
using Gsc.Grains.Errors;

namespace Gsc.Grains.Storage;

/// <summary>
/// A value as format 2 lays it out: cut into chunks, each compressed by itself. The field <c>+NAME</c> holds a head, and
/// then the only chunk. Several chunks are fields of their own, <c>#NAME#ID#0</c> and on. Format 1 kept the plain bytes
/// under <c>NAME</c>.
/// </summary>
/// <param name="Head">The format (1 byte) and the value's length (4), and then the only chunk or the id of several.</param>
internal sealed record PackedValue(StoredField Head, StoredField[] Chunks)
{
    // Leaves room below the largest field for the head. A chunk that would grow is stored plain.
    private const int ChunkBytes = 768 << 10;
    private const int HeadBytes = 1 + sizeof(int);
    private const byte Plain = 0, Brotli = 1;

    // Checkpoints are written all the time, and higher qualities take several times as long.
    private const int Quality = 1, WindowBits = 20;

    public static string HeadName(string name) => $"+{name}";

    public static string ChunkPrefix(string name) => $"#{name}#";

    /// <summary>The value that a stored field is the head of, in either format; null for a chunk.</summary>
    public static string? NameOf(string field) => field.StartsWith('#') ? null : field.TrimStart('+');

    public static PackedValue Pack(string name, byte[] value, bool compress)
    {
        var head = new byte[HeadBytes];
        head[0] = StoredFormat.Current;
        BinaryPrimitives.WriteInt32LittleEndian(head.AsSpan(1), value.Length);
        if (value.Length <= ChunkBytes)
        {
            return new(new(HeadName(name), [.. head, .. Encode(value, compress)]), []);
        }

        head = [.. head, .. Guid.NewGuid().ToByteArray()];
        var chunks = ChunkNames(name, head).Select((chunk, i) => new StoredField(chunk, Encode(PartOf(value, i), compress)));
        return new(new(HeadName(name), head), [.. chunks]);
    }

    /// <summary>Fetches the chunks one by one, so that others get their turn on the connection.</summary>
    /// <returns>Null where a chunk is gone, as it is once the value has been replaced.</returns>
    public static async Task<StoredValue?> UnpackAsync(string name, byte[] head, Func<string, Task<byte[]?>> fetch)
    {
        var value = new byte[LengthOf(head)];
        if (value.Length <= ChunkBytes)
        {
            Decode(head.AsSpan(HeadBytes), value);
            return new(value, head[0]);
        }

        foreach (var (i, field) in ChunkNames(name, head).Index())
        {
            if (await fetch(field).ConfigureAwait(false) is not { } chunk)
            {
                return null;
            }

            Decode(chunk, PartOf(value, i));
        }

        return new(value, head[0]);
    }

    public static StoreRefusedException Damaged() => new("A stored value is damaged. Restore the store from a backup.");

    private static int LengthOf(byte[] head) => BinaryPrimitives.ReadInt32LittleEndian(head.AsSpan(1));

    private static Span<byte> PartOf(byte[] value, int chunk) =>
        value.AsSpan(chunk * ChunkBytes, Math.Min(ChunkBytes, value.Length - (chunk * ChunkBytes)));

    private static IEnumerable<string> ChunkNames(string name, byte[] head)
    {
        var prefix = $"{ChunkPrefix(name)}{Convert.ToHexStringLower(head.AsSpan(HeadBytes))}#";
        return Enumerable.Range(0, ((LengthOf(head) - 1) / ChunkBytes) + 1).Select(i => $"{prefix}{i}");
    }

    private static byte[] Encode(ReadOnlySpan<byte> part, bool compress)
    {
        var chunk = GC.AllocateUninitializedArray<byte>(1 + part.Length);
        if (compress && BrotliEncoder.TryCompress(part, chunk.AsSpan(1), out var length, Quality, WindowBits))
        {
            chunk[0] = Brotli;
            return chunk[..(1 + length)];
        }

        chunk[0] = Plain;
        part.CopyTo(chunk.AsSpan(1));
        return chunk;
    }

    private static void Decode(ReadOnlySpan<byte> chunk, Span<byte> part)
    {
        var isWhole = chunk switch
        {
            [Plain, .. var bytes] => bytes.Length == part.Length && bytes.TryCopyTo(part),
            [Brotli, .. var bytes] => BrotliDecoder.TryDecompress(bytes, part, out var length) && length == part.Length,
            _ => false,
        };
        if (!isWhole)
        {
            throw Damaged();
        }
    }
}
