using Gsc.Search.Fronts;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>How a run is laid out, and when it ends. With neither budget, it ends when it stagnates.</summary>
public sealed record RunSettings
{
    public long Seed { get; init; } = 1;

    public required int Islands { get; init; }

    /// <summary>Over all islands. Each has at least one individual.</summary>
    public required int Population { get; init; }

    /// <summary>What one island spends in an epoch.</summary>
    public required long EpochEvaluations { get; init; }

    public MigrationPolicy Migration { get; init; } = new();

    /// <summary>Over all islands.</summary>
    public long? Evaluations { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Evaluations without improvement that end the run. With no budget, it is the problem's patience.</summary>
    public long? Stagnation { get; init; }

    public int ArchiveCapacity { get; init; } = Archive.DefaultCapacity;

    /// <summary>The settings that suit a problem, with no budget.</summary>
    public static RunSettings For(IProblem problem) => new()
    {
        Islands = problem.Defaults.Islands,
        Population = problem.Defaults.Population,
        EpochEvaluations = problem.Defaults.EpochEvaluations,
    };

    internal static RunSettings Read(Unpacker bytes) => new()
    {
        Seed = bytes.ReadLong(),
        Islands = bytes.ReadInt(),
        Population = bytes.ReadInt(),
        EpochEvaluations = bytes.ReadLong(),
        Migration = new MigrationPolicy((MigrationTopology)bytes.ReadInt(), bytes.ReadInt(), bytes.ReadInt()),
        Evaluations = bytes.ReadOptionalLong(),
        TimeLimit = bytes.ReadOptionalTime(),
        Stagnation = bytes.ReadOptionalLong(),
        ArchiveCapacity = bytes.ReadInt(),
    };

    internal void Write(Packer bytes) => bytes
        .Write(Seed).Write(Islands).Write(Population).Write(EpochEvaluations)
        .Write((int)Migration.Topology).Write(Migration.Interval).Write(Migration.Count)
        .WriteOptional(Evaluations).WriteOptional(TimeLimit).WriteOptional(Stagnation).Write(ArchiveCapacity);

    internal RunSettings Validated()
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Islands);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Population);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(EpochEvaluations);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Migration.Interval);
        ArgumentOutOfRangeException.ThrowIfNegative(Migration.Count);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Evaluations ?? 1, nameof(Evaluations));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(TimeLimit?.Ticks ?? 1, nameof(TimeLimit));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(Stagnation ?? 1, nameof(Stagnation));
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(ArchiveCapacity);
        return this;
    }
}
