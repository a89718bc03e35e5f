using Gsc.V1;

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

    /// <summary>Such as "hours". Empty for a count, a share or money.</summary>
    public string Unit { get; init; } = "";

    /// <summary>Whether its unit is the scenario's currency.</summary>
    public bool IsMoney { get; init; }

    /// <summary>Its own words for a lower and a higher value, such as "sooner" and "later".</summary>
    public (string Less, string More) Comparatives { get; init; } = ("", "");

    public ScoreDefinition Define(bool isObjective, string currency) => new()
    {
        Name = Name,
        Maximised = Sense == Sense.Maximise,
        Objective = isObjective,
        Description = Description,
        Unit = IsMoney ? currency : Unit,
        LessWord = Comparatives.Less,
        MoreWord = Comparatives.More,
    };

    /// <summary>A value as a search sees it, where less is better; and back again.</summary>
    public double Minimised(double value) => Sense == Sense.Maximise ? -value : value;
}
