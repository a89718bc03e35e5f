using System.Security.Cryptography;
using System.Text;
using Gsc.Search.Storage;

namespace Gsc.Learning.Policies;

/// <summary>A file's frame: a name for its kind, the format's version, the content, and a SHA-256 of all of those.</summary>
internal sealed class Envelope
{
    /// <summary>Raised with any change to the files, the features or the network.</summary>
    private const int Version = 1;

    private readonly string _noun;
    private readonly byte[] _signature;

    // The zero byte makes version control treat the file as binary.
    private Envelope(string noun) => (_noun, _signature) = (noun, Encoding.ASCII.GetBytes($"gsc {noun}\0"));

    public static Envelope OfPolicy { get; } = new("policy");

    public static Envelope OfCheckpoint { get; } = new("checkpoint");

    public byte[] Seal(Action<Packer> write, int version = Version)
    {
        var packer = new Packer().Write(version);
        write(packer);
        byte[] signed = [.. _signature, .. packer.ToBytes()];
        return [.. signed, .. SHA256.HashData(signed)];
    }

    /// <param name="read">Throws <see cref="InvalidDataException"/> where the content does not hang together.</param>
    /// <exception cref="InvalidDataException">With a sentence on what is wrong with the file.</exception>
    public T Open<T>(ReadOnlySpan<byte> file, Func<Unpacker, T> read)
    {
        if (!file.StartsWith(_signature))
        {
            var other = this == OfPolicy ? OfCheckpoint : OfPolicy;
            throw new InvalidDataException(file.StartsWith(other._signature)
                ? $"The file is a {other._noun}, and not a {_noun}."
                : $"The file is not a {_noun} from gsc train.");
        }

        var end = file.Length - SHA256.HashSizeInBytes;
        if (end <= _signature.Length || !file[end..].SequenceEqual(SHA256.HashData(file[..end])))
        {
            throw new InvalidDataException($"The {_noun} is damaged or cut short: its checksum does not match.");
        }

        var unpacker = new Unpacker(file[_signature.Length..end].ToArray());
        var version = Read(unpacker.ReadLong);
        return version == Version
            ? Read(() => read(unpacker))
            : throw new InvalidDataException($"The {_noun} has format {version}, and this version of gsc reads {Version}.");
    }

    private T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidDataException fault)
        {
            throw new InvalidDataException($"The {_noun} does not hold the weights of the network that it describes.", fault);
        }
    }
}
