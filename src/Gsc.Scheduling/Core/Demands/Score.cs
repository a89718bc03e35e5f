namespace Gsc.Scheduling.Core.Demands;

public enum Sense
{
    Minimise,
    Maximise,
}

/// <summary>One measure of a plan.</summary>
public sealed record Score(string Name, Sense Sense, string Description)
{
    /// <summary>Settled before any objective counts, as missed soft rules are. It is no objective itself.</summary>
    public bool Leads { get; init; }

    /// <summary>What to call the front's best plan by this score, such as "cheapest".</summary>
    public string? Label { get; init; }

    /// <summary>A value as a search sees it, where less is better; and back again.</summary>
    public double Minimised(double value) => Sense == Sense.Maximise ? -value : value;
}
