using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Cooperation;

/// <summary>Where one long walk stands between epochs.</summary>
/// <param name="Position">Null until it has begun.</param>
internal sealed record LongWalk(Individual? Position, double[] Penalties)
{
    public static LongWalk Unbegun { get; } = new(null, []);

    public static LongWalk Read(Unpacker bytes) => new(bytes.ReadIndividuals().SingleOrDefault(), bytes.ReadDoubles());

    public void Write(Packer bytes) => bytes.Write(Position is null ? [] : new[] { Position }).Write(Penalties);
}
