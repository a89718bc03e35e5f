using Gsc.Scheduling.Core.Time;
using Gsc.Search.Storage;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;

/// <summary>All that an island is told of its region beside the genes. It grows with the region, and not with the plan.</summary>
/// <param name="AntennaWindows">When the region may hold each antenna.</param>
/// <param name="Days">The first day that the region touches, and the one after its last.</param>
/// <param name="Satellites">Those that it has candidates of.</param>
internal sealed record RegionContext(
    int ContactsOutside, long ElevationOutsideMicroDeg, TimeWindow[] AntennaWindows, (int From, int To) Days,
    SatelliteShares Satellites)
{
    public static RegionContext FromBytes(byte[] context)
    {
        var bytes = new Unpacker(context);
        return new RegionContext(
            bytes.ReadInt(),
            bytes.ReadLong(),
            bytes.ReadList(() => new TimeWindow(bytes.ReadInt(), bytes.ReadInt())),
            (bytes.ReadInt(), bytes.ReadInt()),
            SatelliteShares.Read(bytes));
    }

    public byte[] ToBytes()
    {
        var bytes = new Packer().Write(ContactsOutside).Write(ElevationOutsideMicroDeg);
        bytes.Write(AntennaWindows, window => bytes.Write(window.Start).Write(window.End)).Write(Days.From).Write(Days.To);
        Satellites.Write(bytes);
        return bytes.ToBytes();
    }
}
