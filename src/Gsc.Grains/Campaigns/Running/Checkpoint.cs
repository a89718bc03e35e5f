using System.Buffers.Binary;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>A search between two epochs: all that it takes, beside the scenario and the passes, to go on.</summary>
/// <param name="Extensions">How many of the campaign's extensions the run has taken in.</param>
internal sealed record Checkpoint(int Extensions, byte[] Run)
{
    public static Checkpoint FromBytes(byte[] bytes) => new(BinaryPrimitives.ReadInt32LittleEndian(bytes), bytes[sizeof(int)..]);

    public byte[] ToBytes()
    {
        var bytes = new byte[sizeof(int) + Run.Length];
        BinaryPrimitives.WriteInt32LittleEndian(bytes, Extensions);
        Run.CopyTo(bytes, sizeof(int));
        return bytes;
    }
}
