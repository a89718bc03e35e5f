using Gsc.Search.Algorithms;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>All that one island needs, beside the problem and the algorithm, to run one epoch anywhere.</summary>
/// <param name="Epoch">Counted from 0.</param>
/// <param name="PopulationSize">On this island.</param>
/// <param name="Allowance">The evaluations to spend; at least one.</param>
/// <param name="Stretch">The run's progress when the epoch starts, and when it will end.</param>
/// <param name="TimeLeft">Of the run's time limit. It counts from when the epoch starts to run.</param>
/// <param name="Budget">The evaluations that the whole run may spend.</param>
public sealed record EpochOrder(
    long Seed,
    int Island,
    int IslandCount,
    int Epoch,
    IslandState State,
    IReadOnlyList<Individual> Immigrants,
    int PopulationSize,
    int ArchiveCapacity,
    long Allowance,
    (double From, double To) Stretch,
    TimeSpan? TimeLeft,
    long? Budget)
{
    private const int FormatVersion = 2;

    /// <summary>Whether the island is to find the problem's head start, and do nothing else.</summary>
    public bool IsHeadStart { get; init; }

    /// <summary>Its part of a long walk, which takes the place of the algorithm's own epoch.</summary>
    public WalkOrder? Walk { get; init; }

    public static EpochOrder FromBytes(byte[] bytes)
    {
        var from = new Unpacker(bytes).ExpectVersion(FormatVersion);
        return new EpochOrder(
            Seed: from.ReadLong(),
            Island: from.ReadInt(),
            IslandCount: from.ReadInt(),
            Epoch: from.ReadInt(),
            State: IslandState.Read(from),
            Immigrants: from.ReadIndividuals(),
            PopulationSize: from.ReadInt(),
            ArchiveCapacity: from.ReadInt(),
            Allowance: from.ReadLong(),
            Stretch: (from.ReadDouble(), from.ReadDouble()),
            TimeLeft: from.ReadOptionalTime(),
            Budget: from.ReadOptionalLong())
        {
            IsHeadStart = from.ReadBool(),
            Walk = from.ReadBool() ? WalkOrder.Read(from) : null,
        };
    }

    public byte[] ToBytes()
    {
        var to = new Packer().Write(FormatVersion).Write(Seed).Write(Island).Write(IslandCount).Write(Epoch);
        State.Write(to);
        to.Write(Immigrants).Write(PopulationSize).Write(ArchiveCapacity).Write(Allowance)
            .Write(Stretch.From).Write(Stretch.To).WriteOptional(TimeLeft).WriteOptional(Budget)
            .Write(IsHeadStart).Write(Walk is not null);
        Walk?.Write(to);
        return to.ToBytes();
    }
}
