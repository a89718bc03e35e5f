namespace Gsc.Search.Islands;

public enum StopCause
{
    Evaluations,
    TimeLimit,
    Stagnation,

    /// <summary>A solution cannot be beaten, or the algorithm has nothing more to do.</summary>
    Complete,
}
