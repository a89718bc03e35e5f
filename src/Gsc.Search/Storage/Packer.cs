using System.Buffers;
using System.Buffers.Binary;
using System.Text;
using Gsc.Search.Problems;

namespace Gsc.Search.Storage;

/// <summary>Writes compact bytes, the same on every machine, for an <see cref="Unpacker"/> to read in the same order.</summary>
public sealed class Packer
{
    private const int LongestNumber = 10;

    private readonly ArrayBufferWriter<byte> _buffer = new();
    private readonly Dictionary<Individual, int> _written = [];

    public byte[] ToBytes() => _buffer.WrittenSpan.ToArray();

    public Packer Write(long value)
    {
        _buffer.Advance(Encode(value, _buffer.GetSpan(LongestNumber)));
        return this;
    }

    public Packer Write(bool value) => Write(value ? 1 : 0);

    public Packer Write(double value)
    {
        BinaryPrimitives.WriteDoubleLittleEndian(_buffer.GetSpan(sizeof(double)), value);
        _buffer.Advance(sizeof(double));
        return this;
    }

    public Packer Write(TimeSpan value) => Write(value.Ticks);

    public Packer WriteOptional(long? value) => value is { } given ? Write(true).Write(given) : Write(false);

    public Packer WriteOptional(TimeSpan? value) => WriteOptional(value?.Ticks);

    public Packer Write(byte[] bytes)
    {
        Write(bytes.Length);
        _buffer.Write(bytes);
        return this;
    }

    public Packer Write(int[] values)
    {
        Write(values.Length);
        var room = _buffer.GetSpan(values.Length * LongestNumber / 2);
        var length = 0;
        foreach (var value in values)
        {
            length += Encode(value, room[length..]);
        }

        _buffer.Advance(length);
        return this;
    }

    public Packer Write(double[] values) => Write(values, value => Write(value));

    public Packer Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public Packer Write(ScoreLevels standing) =>
        Write(standing.Broken).Write(standing.Excess).Write(standing.Violations).Write(standing.Changes);

    public Packer Write(Energy energy) => Write(energy.Standing).Write(energy.Value);

    /// <summary>An individual that was written before costs only its number.</summary>
    public Packer Write(Individual individual)
    {
        if (_written.TryGetValue(individual, out var number))
        {
            return Write(number);
        }

        Write(_written.Count);
        _written.Add(individual, _written.Count);
        return Write(individual.Genes).Write(individual.Objectives).Write(individual.Standing).Write(individual.TieBreak);
    }

    public Packer Write(IReadOnlyList<Individual> individuals) => Write(individuals, individual => Write(individual));

    public Packer Write<T>(IReadOnlyList<T> items, Action<T> writeItem)
    {
        Write(items.Count);
        foreach (var item in items)
        {
            writeItem(item);
        }

        return this;
    }

    // Zigzag, then seven bits to a byte, so that small numbers of either sign are short.
    private static int Encode(long value, Span<byte> room)
    {
        var bits = (ulong)((value << 1) ^ (value >> 63));
        var length = 0;
        for (; bits >= 0x80; bits >>= 7)
        {
            room[length++] = (byte)(bits | 0x80);
        }

        room[length] = (byte)bits;
        return length + 1;
    }
}
