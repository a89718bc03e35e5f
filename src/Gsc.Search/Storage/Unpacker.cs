using System.Buffers.Binary;
using Gsc.Search.Problems;

namespace Gsc.Search.Storage;

/// <summary>Reads what a <see cref="Packer"/> wrote. Bytes that end too soon throw <see cref="InvalidDataException"/>.</summary>
public sealed class Unpacker(byte[] bytes)
{
    private readonly List<Individual> _read = [];
    private int _position;

    /// <summary>Reads a format's version, and refuses any but the one expected.</summary>
    public Unpacker ExpectVersion(int expected)
    {
        var found = ReadLong();
        return found == expected
            ? this
            : throw new InvalidDataException(
                $"The search's state has format {found}, not {expected}. Use the version of the program that wrote it.");
    }

    public long ReadLong()
    {
        ulong bits = 0;
        for (var shift = 0; _position < bytes.Length; shift += 7)
        {
            var next = bytes[_position++];
            bits |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
            {
                return (long)(bits >> 1) ^ -(long)(bits & 1);
            }
        }

        throw Damaged();
    }

    public int ReadInt() => (int)ReadLong();

    public bool ReadBool() => ReadLong() != 0;

    public double ReadDouble() => BinaryPrimitives.ReadDoubleLittleEndian(Take(sizeof(double)));

    public TimeSpan ReadTime() => new(ReadLong());

    public long? ReadOptionalLong() => ReadBool() ? ReadLong() : null;

    public TimeSpan? ReadOptionalTime() => ReadBool() ? ReadTime() : null;

    public byte[] ReadBytes() => Take(ReadCount()).ToArray();

    public int[] ReadInts()
    {
        var values = new int[ReadCount()];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = ReadInt();
        }

        return values;
    }

    public double[] ReadDoubles() => ReadList(ReadDouble);

    public Individual ReadIndividual()
    {
        var number = ReadInt();
        if (number == _read.Count)
        {
            _read.Add(new Individual(ReadInts(), ReadDoubles(), ReadDouble(), ReadDouble()));
        }

        return (uint)number < _read.Count ? _read[number] : throw Damaged();
    }

    public Individual[] ReadIndividuals() => ReadList(ReadIndividual);

    public T[] ReadList<T>(Func<T> readItem)
    {
        var items = new T[ReadCount()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = readItem();
        }

        return items;
    }

    private static InvalidDataException Damaged() => new("The search's state is damaged or cut short.");

    // Every item takes a byte or more, so a damaged count cannot ask for a huge array.
    private int ReadCount() =>
        ReadLong() is >= 0 and var count && count <= bytes.Length - _position ? (int)count : throw Damaged();

    private ReadOnlySpan<byte> Take(int length)
    {
        _position += length;
        return _position <= bytes.Length ? bytes.AsSpan(_position - length, length) : throw Damaged();
    }
}
