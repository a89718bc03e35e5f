using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>The scores of a test campaign. The first three are those of Ollando, Shin, Minardi and Sidiropoulos.</summary>
internal static class TestScores
{
    public static Score FitUse { get; } = new("fituse", Sense.Maximise, "Share of the span in which the antennas work");

    public static Score FitFrag { get; } =
        new("fitfrag", Sense.Maximise, "1 for a single slot, 0 for a slot to each booking") { ReadsBill = true };

    public static Score FitCost { get; } =
        new("fitcost", Sense.Maximise, "1 at the bottom of the cost range, 0 at its top") { ReadsBill = true };

    public static Score SpanHours { get; } =
        new("spanHours", Sense.Minimise, "From the first booking's start to the last one's end")
        {
            Label = "shortest",
            Unit = "hours",
            Comparatives = ("sooner", "later"),
        };

    public static Score Lateness { get; } = new("lateness", Sense.Minimise, "Hours past deadlines, times the tests' weights");

    public static Score Skipped { get; } = new("skipped", Sense.Minimise, "Weight of the optional tests left out");

    /// <summary>In the order of <see cref="Measure"/>.</summary>
    public static IReadOnlyList<Score> All { get; } =
        [FitUse, FitFrag, FitCost, NetworkScores.Cost, NetworkScores.Slots, SpanHours, Lateness, NetworkScores.Risk, Skipped];

    public static Measure MeasureOf(Score score) => (Measure)All.ToList().IndexOf(score);
}

/// <summary>A score, as hot loops name it.</summary>
internal enum Measure
{
    FitUse,
    FitFrag,
    FitCost,
    Cost,
    Slots,
    SpanHours,
    Lateness,
    Risk,
    Skipped,
}
