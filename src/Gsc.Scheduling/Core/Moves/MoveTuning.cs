namespace Gsc.Scheduling.Core.Moves;

/// <summary>The numbers that steer the moves which all demands share.</summary>
internal static class MoveTuning
{
    /// <summary>In a replan, the moves that put an old booking back.</summary>
    public const double RestoreChance = 0.2;

    /// <summary>Where time has a price, the moves that only shorten a piece.</summary>
    public const double TrimChance = 0.1;

    /// <summary>Beyond a budget that has become a wall, the moves that only drop a piece.</summary>
    public const double SaveChance = 0.5;

    /// <summary>Where slots are paid for, how often a forced piece opens one. Otherwise it lies as early as it can.</summary>
    public const double SlotStartChance = 0.5;

    /// <summary>How often a piece in the way that can spare some time is cut short, and not thrown out.</summary>
    public const double CutChance = 0.85;

    /// <summary>
    /// How often the piece behind a blocker goes in its place, since that may be the one that can best give way.
    /// </summary>
    public const double PassBlockerChance = 0.15;

    /// <summary>
    /// How often a subject that is thrown out and finds no place forces its own way in, and so on down a chain.
    /// </summary>
    public const double ChainChance = 0.3;

    public const int LongestChain = 3;

    /// <summary>A move that leaves a required subject out is wasted, so its chain goes on for longer.</summary>
    public const int LongestRequiredChain = 8;

    /// <summary>A subject looks for a place in no more of its openings than this, which keeps a move's cost in bounds.</summary>
    public const int EnoughOpenings = 20;

    /// <summary>
    /// A subject in many pieces leaves many vacancies, and offering them all would cost as much as dozens of moves.
    /// </summary>
    public const int MostVacancies = 12;

    /// <summary>A vacancy is offered to no more openings than this, of those near it.</summary>
    public const int MostOffers = 32;

    /// <summary>
    /// Pushing neighbours is tried only in a gap that has this much of what a link needs. Elsewhere it seldom pays.
    /// </summary>
    public const double LeastIdleShare = 0.3;

    /// <summary>A piece can gain from a vacancy this many places away, since those between can slide.</summary>
    public const int GrowthReach = 2;

    /// <summary>So few subjects stay in the cache anyway, and are drawn from all at once.</summary>
    public const int LongestUntouredList = 300;

    /// <summary>More are toured: each draw is from a group of so many that are near in time.</summary>
    public const int TourGroup = 40;

    /// <summary>The group moves on by one after so many draws, which makes about one tour in an epoch.</summary>
    public const int TourDrawsPerSubject = 9;

    /// <summary>Where a subject gets one piece or none, the moves that only take a piece away.</summary>
    public const double OnePieceDropChance = 0.03;

    /// <summary>There, the moves that lengthen a piece at its neighbours' cost.</summary>
    public const double OnePieceStretchChance = 0.25;

    /// <summary>There, a forced piece takes the nearest of so many openings.</summary>
    public const int OnePieceDraws = 3;

    /// <summary>Moves of a whole site, for as many moves as the plan has pieces. Each takes time with all of those.</summary>
    public const double SiteMovesPerPlan = 4;

    /// <summary>A plan counts as having so many more pieces, so that even an empty one mostly makes other moves.</summary>
    public const int SiteMovePadding = 32;

    /// <summary>Of those that close a site, the ones that let no other open in its place but the one that they name.</summary>
    public const double ClosingAloneShare = 0.7;

    /// <summary>How often such a move tries to find room for what a closed site served.</summary>
    public const int MendingRounds = 10;

    /// <summary>Of those, the ones that are about all of a provider's sites.</summary>
    public const double ProviderShare = 0.15;
}
