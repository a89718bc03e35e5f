namespace Gsc.Bench;

/// <summary>Prints figures beside their targets, and remembers a miss.</summary>
internal sealed class Scorecard
{
    public bool AllMet { get; private set; } = true;

    public void AtLeast(string what, double measured, double target) => Record(what, measured, ">=", target, measured >= target);

    public void AtMost(string what, double measured, double target) => Record(what, measured, "<=", target, measured <= target);

    private void Record(string what, double measured, string relation, double target, bool met)
    {
        Console.WriteLine($"- {(met ? "met" : "SHORT")}: {what}: {measured:#,0.###} (target {relation} {target:#,0.###})");
        AllMet &= met;
    }
}
