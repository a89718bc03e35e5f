using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Sizing;

/// <summary>The memory that planning a scenario takes at its peak, reckoned before any pass is predicted.</summary>
/// <remarks>
/// The heap's rates are fitted to the <c>memory</c> benchmark, so that no peak there is above its estimate. One that is too low
/// costs a restart with twice as much. One that is too high makes campaigns queue, or refuses them.
/// </remarks>
public static class MemoryModel
{
    private const long BytesPerCampaign = 8 << 20;

    // The message, and what validation makes of it.
    private const int BytesPerScenarioByte = 10;

    // The pass table, and all that a contact plan's accelerator needs.
    private const int BytesPerPass = 280;

    // The front and the result grow with the plans, until those are so large that fewer are kept.
    private const int FrontBytesPerPass = 300, PassesOfLargestFront = 130_000;

    // Its plans book nearly every pass.
    private const int BytesPerSharedPass = 1800;

    // On the shared timeline, and in the tests' accelerator.
    private const int BytesPerOpening = 490, BytesPerTestOpening = 70;

    // What CP-SAT takes in its first quarter of a minute. It grows as it searches, with no bound that could be known here.
    private const long SolverBytes = 200 << 20;
    private const int SolverBytesPerPass = 4000;

    public static MemoryEstimate Estimate(ValidScenario scenario)
    {
        var (message, size) = (scenario.Message, new OpeningCount(scenario));
        var isAlone = scenario.Brief?.Goals.SuitOwnMethods ?? false;
        var problemBytes = (size.Passes * BytesPerPass) + (Math.Min(size.Passes, PassesOfLargestFront) * FrontBytesPerPass)
            + DemandInput.AllOf(message).Sum(demand => BytesOf(demand, size, isAlone));
        return new MemoryEstimate
        {
            HeapBytes = BytesPerCampaign + ((long)BytesPerScenarioByte * message.CalculateSize()) + (long)problemBytes,
            NativeBytes = message.Search?.Algorithm == "exact" ? SolverBytes + (long)(size.Passes * SolverBytesPerPass) : 0,
        };
    }

    /// <param name="isAlone">Whether its kind's accelerator serves, where there is one.</param>
    private static double BytesOf(DemandInput demand, OpeningCount size, bool isAlone) => demand.Body switch
    {
        ContactPlan when isAlone => 0,
        TestCampaign when isAlone => size.OpeningsOf(demand) * BytesPerTestOpening,
        V1.PassSharing when isAlone => size.PassesOf(demand) * BytesPerSharedPass,
        V1.PassSharing => (size.PassesOf(demand) * BytesPerSharedPass) + (size.OpeningsOf(demand) * BytesPerOpening),
        _ => size.OpeningsOf(demand) * BytesPerOpening,
    };
}
