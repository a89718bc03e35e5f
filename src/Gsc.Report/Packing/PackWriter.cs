using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using System.Text.Json.Nodes;

namespace Gsc.Report.Packing;

/// <summary>
/// Writes JSON whose long lists of integers stand behind it as columns of varints: the JSON's length in four bytes, the JSON,
/// then the columns. <c>page/pack.js</c> reads it.
/// </summary>
internal sealed class PackWriter
{
    private const int LongestVarint = 5;

    private readonly ArrayBufferWriter<byte> _columns = new();

    /// <summary>A list that stays in the JSON.</summary>
    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => [.. items.Select(toJson)];

    /// <summary>Adds a column, and gives what stands for it in the JSON.</summary>
    /// <param name="isSorted">Whether to store differences, which are short where the values mostly rise.</param>
    public JsonObject Column(int count, Func<int, int> valueAt, bool isSorted = false)
    {
        var reference = new JsonObject { ["$offset"] = _columns.WrittenCount, ["count"] = count, ["isSorted"] = isSorted };
        var bytes = _columns.GetSpan(count * LongestVarint);
        var (length, previous) = (0, 0);
        for (var i = 0; i < count; i++)
        {
            var value = valueAt(i);
            var stored = isSorted ? value - previous : value;
            previous = value;

            var zigzag = (uint)((stored << 1) ^ (stored >> 31));
            for (; zigzag >= 0x80; zigzag >>= 7)
            {
                bytes[length++] = (byte)(zigzag | 0x80);
            }

            bytes[length++] = (byte)zigzag;
        }

        _columns.Advance(length);
        return reference;
    }

    /// <summary>A column of hundredths, where NaN is unknown.</summary>
    public JsonObject Hundredths(int count, Func<int, double> valueAt)
    {
        var reference = Column(count, i => double.IsNaN(valueAt(i)) ? int.MinValue : (int)Math.Round(100 * valueAt(i)));
        reference["isHundredths"] = true;
        return reference;
    }

    public byte[] ToBytes(JsonObject root)
    {
        var json = Encoding.UTF8.GetBytes(root.ToJsonString());
        Span<byte> length = stackalloc byte[sizeof(int)];
        BinaryPrimitives.WriteInt32LittleEndian(length, json.Length);
        return [.. length, .. json, .. _columns.WrittenSpan];
    }
}
