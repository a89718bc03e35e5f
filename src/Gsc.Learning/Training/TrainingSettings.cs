using Gsc.Learning.Networks;
using Gsc.Search.Storage;

namespace Gsc.Learning.Training;

/// <summary>All that decides which policy comes of a training. The defaults give the built-in one.</summary>
public sealed record TrainingSettings
{
    public NetworkShape Shape { get; init; } = new();

    /// <summary>In a day.</summary>
    public int Requests { get; init; } = 200;

    public int Antennas { get; init; } = 4;

    /// <summary>The share of instances that last six hours and vary in density. They teach as much for far less.</summary>
    public double ShortShare { get; init; } = 0.9;

    public int Epochs { get; init; } = 20;

    /// <summary>In an epoch. Each is one step of Adam.</summary>
    public int Batches { get; init; } = 32;

    /// <summary>The instances in a batch.</summary>
    public int BatchSize { get; init; } = 16;

    /// <summary>The plans that are sampled from each instance's one encoding.</summary>
    public int Rollouts { get; init; } = 8;

    public double LearningRate { get; init; } = 0.01;

    /// <summary>What the learning rate is multiplied by after each epoch.</summary>
    public double Decay { get; init; } = 0.9;

    public long Seed { get; init; } = 1;

    internal static TrainingSettings Read(Unpacker unpacker, NetworkShape shape) => new()
    {
        Shape = shape,
        Requests = unpacker.ReadInt(),
        Antennas = unpacker.ReadInt(),
        ShortShare = unpacker.ReadDouble(),
        Epochs = unpacker.ReadInt(),
        Batches = unpacker.ReadInt(),
        BatchSize = unpacker.ReadInt(),
        Rollouts = unpacker.ReadInt(),
        LearningRate = unpacker.ReadDouble(),
        Decay = unpacker.ReadDouble(),
        Seed = unpacker.ReadLong(),
    };

    /// <summary>All but the shape, which is written with the weights.</summary>
    internal void Write(Packer packer) => packer
        .Write(Requests).Write(Antennas).Write(ShortShare)
        .Write(Epochs).Write(Batches).Write(BatchSize).Write(Rollouts)
        .Write(LearningRate).Write(Decay).Write(Seed);
}
