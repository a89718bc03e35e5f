using Gsc.Search.Storage;

namespace Gsc.Search.Problems;

/// <summary>A value of a named score that no solution can beat, and how that was shown.</summary>
public sealed record ProvenBound(string Score, double Value, string Method);

/// <summary>What a search has established beside its solutions.</summary>
/// <param name="Refutation">Why there is no solution, in a form of the problem's own. Empty where that is not known.</param>
public sealed record Conclusion(IReadOnlyList<ProvenBound> Bounds, byte[] Refutation)
{
    public static Conclusion None { get; } = new([], []);

    internal static Conclusion Read(Unpacker bytes) =>
        new(bytes.ReadList(() => new ProvenBound(bytes.ReadText(), bytes.ReadDouble(), bytes.ReadText())), bytes.ReadBytes());

    internal void Write(Packer bytes) =>
        bytes.Write(Bounds, bound => bytes.Write(bound.Score).Write(bound.Value).Write(bound.Method)).Write(Refutation);
}
