namespace Gsc.Scheduling.Kinds.TaskRequests.Search;

/// <summary>The numbers that steer the search for requests. Temperatures and energies count in typical requests.</summary>
internal static class RequestTuning
{
    public const double Hot = 0.2;
    public const double Cold = 0.02;

    /// <summary>Where profits differ widely a walk ends colder, but no colder than this.</summary>
    public const double Coldest = 1e-4;

    /// <summary>An epoch looks at about so many openings.</summary>
    public const int LooksPerEpoch = 60_000;

    /// <summary>A move that has lost so much once its victims are repaired hardly ever wins it back.</summary>
    public const double HopelessRise = 0.7;

    /// <summary>The moves that lengthen a piece at its neighbours' cost.</summary>
    public const double StretchChance = 0.25;

    /// <summary>The moves that only take a request away.</summary>
    public const double DropChance = 0.03;

    /// <summary>
    /// A move draws so many requests in search of one that lacks something. Those bring the gains, but only if the others
    /// keep moving.
    /// </summary>
    public const int LackingDraws = 2;

    /// <summary>A piece that can slide is forced into the most promising of so many random places.</summary>
    public const int PlaceDraws = 6;

    /// <summary>In that choice, how much a second that is taken now counts, beside its price in the relaxation.</summary>
    public const double CrowdingWeight = 0.4;

    /// <summary>How often a piece is forced in at its least length, and takes more only where that is free.</summary>
    public const double LeastLengthChance = 0.7;

    /// <summary>How often a request that may be split is forced in by a part of what it wants.</summary>
    public const double ForcedSplitChance = 0.1;

    /// <summary>How often one that finds no room as a whole looks for room in pieces.</summary>
    public const double FittedSplitChance = 0.5;

    /// <summary>How often one that is served takes a further piece at the cost of its others' length, and of a set-up.</summary>
    public const double FurtherPieceChance = 0.1;

    /// <summary>Time is worth granting even where no objective says so: this much for a typical request's.</summary>
    public const double TimePreference = 1e-6;
}
