using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Algorithms;

/// <summary>All that an island carries from one epoch to the next.</summary>
/// <param name="Memory">Whatever else the algorithm wants to remember; empty in the first epoch.</param>
public sealed record IslandState(IReadOnlyList<Individual> Population, byte[] Memory)
{
    public static IslandState Empty { get; } = new([], []);

    /// <summary>True where the algorithm has nothing more to do here. A run ends when all its islands are finished.</summary>
    public bool IsFinished { get; init; }

    internal static IslandState Read(Unpacker bytes) =>
        new(bytes.ReadIndividuals(), bytes.ReadBytes()) { IsFinished = bytes.ReadBool() };

    internal void Write(Packer bytes) => bytes.Write(Population).Write(Memory).Write(IsFinished);
}
