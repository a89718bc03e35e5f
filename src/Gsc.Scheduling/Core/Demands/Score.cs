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

    /// <summary>False for one that its kind's formulation cannot state, and that <c>exact</c> therefore refuses.</summary>
    public bool HasFormula { get; init; } = true;

    /// <summary>Whether it depends on what the whole network reserves and pays.</summary>
    public bool ReadsBill { get; init; }

    /// <summary>Whether it belongs to the whole network, and so has no demand's name before it.</summary>
    public bool IsNetworkWide { get; init; }

    /// <summary>The position of the demand that it belongs to, unless it is the whole network's.</summary>
    public int Demand { get; private init; }

    /// <summary>The same score as its kind calls it, without the name of its demand.</summary>
    public Score Unqualified => Original ?? this;

    private Score? Original { get; init; }

    /// <summary>As one of a scenario's <c>demands</c> has it: <c>NAME.SCORE</c>. With no name, it stays as it is.</summary>
    public Score Of(int demand, string name) => name == "" || IsNetworkWide
        ? this
        : this with
        {
            Name = $"{name}.{Name}",
            Label = Label is null ? null : $"{name}: {Label}",
            Demand = demand,
            Original = this,
        };

    /// <summary>A value as a search sees it, where less is better; and back again.</summary>
    public double Minimised(double value) => Sense == Sense.Maximise ? -value : value;
}
