using Google.Protobuf.WellKnownTypes;
using Gsc.Bench.TestCampaigns;
using Gsc.V1;

namespace Gsc.Bench.Downlinks;

internal static class Imagers
{
    /// <summary>A sun-synchronous fleet over the 66 sites of three providers, at the stations case's prices.</summary>
    public static Scenario Of(int satellites, int days, DownlinkRule rule)
    {
        var scenario = Campaigns.Read("downlink-stations");
        var walker = new Walker { Satellites = satellites, Planes = 5, Phasing = 1, InclinationDeg = 97.5, AltitudeKm = 520 };
        scenario.Passes = null;
        scenario.Constellations.Add(new Constellation { Name = "imager", Walker = walker });
        scenario.Horizon.End = scenario.Horizon.Start + TimeSpan.FromDays(days).ToDuration();
        scenario.DataDownlink.Rules[0] = rule;
        return scenario;
    }
}
