using Gsc.Learning.Networks;
using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Learning.Policies;

/// <summary>A network's sizes and weights, which nothing changes.</summary>
internal sealed record Policy(NetworkShape Shape, double[] Weights)
{
    private static readonly Lazy<Policy> Shipped = new(ReadShipped);

    /// <summary>What <c>gsc train</c> writes when it is given no settings.</summary>
    public static Policy BuiltIn => Shipped.Value;

    public static Policy Untrained(NetworkShape shape, Rng random) =>
        new(shape, new Network(shape).Parameters.RandomWeights(random));

    /// <exception cref="InvalidDataException">With a sentence on what is wrong with the file.</exception>
    public static Policy FromBytes(ReadOnlySpan<byte> file) => Envelope.OfPolicy.Open(file, Read);

    public static Policy Read(Unpacker unpacker)
    {
        var shape = new NetworkShape(unpacker.ReadInt(), unpacker.ReadInt(), unpacker.ReadInt(), unpacker.ReadInt());
        var weights = unpacker.ReadDoubles();
        return shape.IsValid && weights.Length == new Network(shape).Parameters.Count && weights.All(double.IsFinite)
            ? new Policy(shape, weights)
            : throw new InvalidDataException($"{weights.Length} weights do not make a {shape}.");
    }

    public byte[] ToBytes() => Envelope.OfPolicy.Seal(Write);

    public void Write(Packer packer) =>
        packer.Write(Shape.Width).Write(Shape.Heads).Write(Shape.Layers).Write(Shape.Hidden).Write(Weights);

    public Network ToNetwork(bool hasGradients = false)
    {
        var network = new Network(Shape);
        network.Parameters.Load(Weights, hasGradients);
        return network;
    }

    private static Policy ReadShipped()
    {
        using var resource = typeof(Policy).Assembly.GetManifestResourceStream("built-in.policy")!;
        var file = new byte[resource.Length];
        resource.ReadExactly(file);
        return FromBytes(file);
    }
}
