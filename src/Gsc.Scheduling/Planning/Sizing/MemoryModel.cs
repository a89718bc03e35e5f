using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Sizing;

/// <summary>The memory that planning a scenario takes at its peak, reckoned before any pass is predicted.</summary>
/// <remarks>
/// The heap's figures are the least <c>DOTNET_GCHeapHardLimit</c> at which <c>gsc plan</c> ends well, less the process's own
/// 32 MiB, for 500 to 2,000 satellites over 30 sites for two days. One that is too low costs a restart with twice as much.
/// One that is too high makes campaigns queue, or refuses them.
/// </remarks>
public static class MemoryModel
{
    private const long BytesPerCampaign = 8 << 20;

    // The message, and what validation makes of it.
    private const int BytesPerScenarioByte = 10;

    // The pass table, the compiled problem, the islands and the result.
    private const int BytesPerPass = 280;

    // Each test has openings of its own. Where there are many tests, each selects few satellites.
    private const int BytesPerPassAndTest = 130, MostTestsPerSatellite = 8;

    // Its plans book nearly every pass, so the front and the result outweigh the rest.
    private const int BytesPerSharedPass = 1700;

    // What CP-SAT takes in its first quarter of a minute. It grows as it searches, with no bound that could be known here.
    private const long SolverBytes = 200 << 20;
    private const int SolverBytesPerPass = 4000;

    public static MemoryEstimate Estimate(ValidScenario scenario)
    {
        var message = scenario.Message;
        var passes = scenario.GivenPasses?.Count ?? PassCount.Expected(scenario.Setting);
        var perPass = BytesPerPass + DemandInput.AllOf(message).Sum(ExtraBytesPerPass);
        return new MemoryEstimate
        {
            HeapBytes = BytesPerCampaign + ((long)BytesPerScenarioByte * message.CalculateSize()) + (long)(passes * perPass),
            NativeBytes = message.Search?.Algorithm == "exact" ? SolverBytes + (long)(passes * SolverBytesPerPass) : 0,
        };
    }

    private static int ExtraBytesPerPass(DemandInput demand) => demand.Body switch
    {
        TestCampaign campaign => BytesPerPassAndTest * Math.Min(campaign.Tests.Count, MostTestsPerSatellite),
        V1.PassSharing => BytesPerSharedPass,
        _ => 0,
    };
}
