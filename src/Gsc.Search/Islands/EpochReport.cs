using Gsc.Search.Algorithms;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>What one island did in one epoch.</summary>
/// <param name="Front">The best of its population and of all that it met on the way.</param>
public sealed record EpochReport(int Island, int Epoch, long Evaluations, IslandState State, IReadOnlyList<Individual> Front)
{
    private const int FormatVersion = 2;

    public Conclusion Conclusion { get; init; } = Conclusion.None;

    /// <summary>The head start's, where the epoch went to that.</summary>
    public byte[] Guidance { get; init; } = [];

    /// <summary>Whether the run was cancelled before the epoch ended.</summary>
    public bool WasInterrupted { get; init; }

    /// <summary>Where the epoch went to a long walk.</summary>
    public WalkReport? Walk { get; init; }

    public static EpochReport FromBytes(byte[] bytes)
    {
        var from = new Unpacker(bytes).ExpectVersion(FormatVersion);
        return new EpochReport(from.ReadInt(), from.ReadInt(), from.ReadLong(), IslandState.Read(from), from.ReadIndividuals())
        {
            Conclusion = Conclusion.Read(from),
            Guidance = from.ReadBytes(),
            WasInterrupted = from.ReadBool(),
            Walk = from.ReadBool() ? WalkReport.Read(from) : null,
        };
    }

    public byte[] ToBytes()
    {
        var to = new Packer().Write(FormatVersion).Write(Island).Write(Epoch).Write(Evaluations);
        State.Write(to);
        Conclusion.Write(to.Write(Front));
        to.Write(Guidance).Write(WasInterrupted).Write(Walk is not null);
        Walk?.Write(to);
        return to.ToBytes();
    }
}
