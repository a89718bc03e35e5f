using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Core.Prices;

/// <summary>The scores that belong to the whole network, in every kind of demand.</summary>
public static class NetworkScores
{
    public static Score Cost { get; } = Of("cost", "What the plan costs, fees included", "cheapest") with { IsMoney = true };

    public static Score Slots { get; } = Of("slots", "Separate reservations", "fewest slots");

    public static Score Sites { get; } = Of("sites", "Sites in use", "fewest sites");

    public static Score Risk { get; } = Of("risk", "Chance that a hardware fault hits the plan", label: null);

    public static IReadOnlyList<Score> All { get; } = [Cost, Slots, Sites, Risk];

    private static Score Of(string name, string description, string? label) =>
        new(name, Sense.Minimise, description) { Label = label, ReadsBill = true, IsNetworkWide = true };
}
