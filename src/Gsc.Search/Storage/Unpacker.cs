using System.Buffers.Binary;
using System.Text;
using Gsc.Search.Problems;

namespace Gsc.Search.Storage;

/// <summary>Reads what a <see cref="Packer"/> wrote. Bytes that end too soon throw <see cref="InvalidDataException"/>.</summary>
public sealed class Unpacker(byte[] bytes)
{
    private readonly List<Individual> _read = [];
    private int _position;

    /// <summary>What <see cref="ExpectVersion"/> read, or 0.</summary>
    public int Version { get; private set; }

    /// <summary>Reads a format's version, and refuses any from before <paramref name="oldest"/> or after the newest.</summary>
    public Unpacker ExpectVersion(int newest, int? oldest = null)
    {
        Version = ReadInt();
        return Version <= newest && Version >= (oldest ?? newest) ? this : throw new InvalidDataException(
            $"The search's state has format {Version}, not {newest}. Use the version of the program that wrote it.");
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

    public string ReadText() => Encoding.UTF8.GetString(Take(ReadCount()));

    public ScoreLevels ReadStanding() => new(ReadDouble(), ReadDouble(), ReadDouble(), ReadDouble());

    public Energy ReadEnergy() => new(ReadStanding(), ReadDouble());

    public Individual ReadIndividual()
    {
        var number = ReadInt();
        if (number == _read.Count)
        {
            // Version 1 folded all the later levels into one figure.
            _read.Add(Version == 1
                ? new Individual(ReadInts(), ReadDoubles(), new ScoreLevels(Broken: ReadDouble(), Changes: ReadDouble()))
                : new Individual(ReadInts(), ReadDoubles(), ReadStanding(), ReadDouble()));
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
