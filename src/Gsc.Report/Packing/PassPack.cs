using System.Text.Json.Nodes;
using Gsc.Scheduling.Core.Demands;

namespace Gsc.Report.Packing;

/// <summary>The passes that a timeline draws. They are most of a huge report, so they are packed apart and read last.</summary>
public static class PassPack
{
    // No pass peaks so far from the zenith.
    private const int UnknownZenithDeg = -1;

    public static byte[] Of(World world)
    {
        var (pack, passes) = (new PackWriter(), world.Passes);
        return pack.ToBytes(new JsonObject
        {
            ["satellite"] = pack.Column(passes.Count, i => passes[i].Satellite, isSorted: true),
            ["site"] = pack.Column(passes.Count, i => passes[i].Site, isSorted: true),
            ["start"] = pack.Column(passes.Count, i => passes[i].Start, isSorted: true),
            ["seconds"] = pack.Column(passes.Count, i => passes[i].Window.Seconds),
            ["zenithDeg"] = pack.Column(
                passes.Count,
                i => passes[i].HasPeakElevation ? 90 - (int)Math.Round(passes[i].PeakElevationDeg) : UnknownZenithDeg),
        });
    }
}
