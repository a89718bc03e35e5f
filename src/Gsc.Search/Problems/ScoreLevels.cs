namespace Gsc.Search.Problems;

/// <summary>
/// What is settled before any objective counts: four levels, compared in order, with less being better. No amount on one
/// level makes up for a difference on an earlier one. None is negative, and the default is a solution with no fault.
/// </summary>
/// <param name="Broken">How far hard rules are broken.</param>
/// <param name="Excess">How far scores lie outside their limits.</param>
/// <param name="Violations">Soft rules that are missed.</param>
/// <param name="Changes">Differences from a solution that is in force.</param>
public readonly record struct ScoreLevels(double Broken = 0, double Excess = 0, double Violations = 0, double Changes = 0)
    : IComparable<ScoreLevels>
{
    public bool IsFeasible => Broken == 0 && Excess == 0;

    public static bool operator <(ScoreLevels left, ScoreLevels right) => left.CompareTo(right) < 0;

    public static bool operator >(ScoreLevels left, ScoreLevels right) => left.CompareTo(right) > 0;

    public static bool operator <=(ScoreLevels left, ScoreLevels right) => left.CompareTo(right) <= 0;

    public static bool operator >=(ScoreLevels left, ScoreLevels right) => left.CompareTo(right) >= 0;

    public int CompareTo(ScoreLevels other) =>
        Broken != other.Broken ? Broken.CompareTo(other.Broken)
        : Excess != other.Excess ? Excess.CompareTo(other.Excess)
        : Violations != other.Violations ? Violations.CompareTo(other.Violations)
        : Changes.CompareTo(other.Changes);
}
