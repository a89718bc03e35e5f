using Gsc.Search.Problems;
using Gsc.Search.Storage;

namespace Gsc.Search.Cooperation;

/// <summary>One island's part of a long walk, for one epoch.</summary>
/// <param name="Region">Null where the walk has no solution yet, and the island is to construct one.</param>
/// <param name="IsWhole">Whether the region is the whole solution, so that what the island meets can go to the front.</param>
public sealed record WalkOrder(double[] Direction, Region? Region, bool IsWhole, double[] Penalties)
{
    internal static WalkOrder Read(Unpacker bytes) => new(
        bytes.ReadDoubles(),
        bytes.ReadBool() ? new Region(bytes.ReadInts(), bytes.ReadBytes()) : null,
        bytes.ReadBool(),
        bytes.ReadDoubles());

    internal void Write(Packer bytes)
    {
        bytes.Write(Direction).Write(Region is not null);
        if (Region is not null)
        {
            bytes.Write(Region.Genes).Write(Region.Context);
        }

        bytes.Write(IsWhole).Write(Penalties);
    }
}

/// <summary>Where an island left its region.</summary>
/// <param name="Energy">Without penalties, so that attempts at one region compare.</param>
public sealed record WalkReport(Individual Position, Energy Energy, double[] Penalties)
{
    internal static WalkReport Read(Unpacker bytes) => new(bytes.ReadIndividual(), bytes.ReadEnergy(), bytes.ReadDoubles());

    internal void Write(Packer bytes) => bytes.Write(Position).Write(Energy).Write(Penalties);
}
