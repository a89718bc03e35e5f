using System.Runtime.Intrinsics;

namespace Gsc.Orbits.Numerics;

/// <summary>The vectors to compute with. A width's value is its number of lanes.</summary>
internal enum LaneWidth
{
    Portable = 2,
    Vector256 = 4,
    Vector512 = 8,
}

internal static class LaneWidths
{
    /// <summary>A buffer whose length is a multiple of this suits every width.</summary>
    public const int MostLanes = (int)LaneWidth.Vector512;

    public static LaneWidth Fastest =>
        Vector512.IsHardwareAccelerated ? LaneWidth.Vector512
        : Vector256.IsHardwareAccelerated ? LaneWidth.Vector256
        : LaneWidth.Portable;

    public static int Padded(int length) => (length + MostLanes - 1) / MostLanes * MostLanes;
}
