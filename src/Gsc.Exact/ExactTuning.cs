namespace Gsc.Exact;

/// <summary>How <c>exact</c> spends its budget, and how large a problem it takes.</summary>
internal static class ExactTuning
{
    /// <summary>CP-SAT needs gigabytes for more openings, or more cells of slots, and its time goes to loading them.</summary>
    public const int MostOpenings = 200_000;

    public const int MostCells = 100_000;

    /// <summary>With no time limit, a run gets this much of CP-SAT's own deterministic time: about a minute.</summary>
    public const double DeterministicSeconds = 60;

    /// <summary>Even a model that is solved at once counts for something, so that a loop of them ends.</summary>
    public const double LeastSeconds = 0.002;

    /// <summary>The fewest with which CP-SAT runs its bounding, its core search and its neighbourhood searches at once.</summary>
    public const int Workers = 8;

    /// <summary>Starting CP-SAT takes longer than solving so few variables, so parts that small are taken together.</summary>
    public const int FewVariables = 30;

    // Shares of what is left of the budget. What a step does not need goes to the later ones.

    /// <summary>For the short search that gives CP-SAT a start.</summary>
    public const double SearchShare = 0.25;

    /// <summary>For the bound of a demand's loose program.</summary>
    public const double LooseShare = 0.25;

    /// <summary>For a stage that settles violations or changes.</summary>
    public const double LevelShare = 0.4;

    /// <summary>For an objective that others follow.</summary>
    public const double AimShare = 0.8;

    /// <summary>For the last objective, which leaves a little to break ties.</summary>
    public const double LastShare = 0.95;

    /// <summary>Of a part's time, for one worker's try before all start.</summary>
    public const double GlanceShare = 0.25;

    /// <summary>Where there is no plan, for finding a first set of obligations that clash.</summary>
    public const double FirstConflictShare = 0.5;

    /// <summary>For each try at making that set smaller.</summary>
    public const double SmallerConflictShare = 0.2;
}
