using Gsc.Search.Algorithms;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>What one island did in one epoch.</summary>
/// <param name="Front">The best of its population and of all that it met on the way.</param>
public sealed record EpochReport(int Island, int Epoch, long Evaluations, IslandState State, IReadOnlyList<Individual> Front)
{
    private const int FormatVersion = 1;

    public static EpochReport FromBytes(byte[] bytes)
    {
        var from = new Unpacker(bytes).ExpectVersion(FormatVersion);
        return new EpochReport(from.ReadInt(), from.ReadInt(), from.ReadLong(), IslandState.Read(from), from.ReadIndividuals());
    }

    public byte[] ToBytes()
    {
        var to = new Packer().Write(FormatVersion).Write(Island).Write(Epoch).Write(Evaluations);
        State.Write(to);
        return to.Write(Front).ToBytes();
    }
}
