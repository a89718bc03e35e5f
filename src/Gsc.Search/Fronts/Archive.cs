using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

/// <summary>
/// The non-dominated individuals met so far, thinned to a capacity without ever losing an objective's best.
/// Until a feasible one is met, it holds only the one that violates least.
/// </summary>
public sealed class Archive(int capacity)
{
    public const int DefaultCapacity = 256;

    private List<Individual> _members = [];

    public bool IsEmpty => _members.Count == 0;

    public Individual Draw(Rng random) => _members[random.Next(_members.Count)];

    /// <summary>Whether a member is as good in every way as a solution with these scores. It allocates nothing.</summary>
    public bool Covers(ScoreLevels standing, ReadOnlySpan<double> objectives)
    {
        foreach (var member in _members)
        {
            if (member.Standing == standing ? Dominance.Covers(member.Objectives, objectives) : member.Standing < standing)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>False where a member is as good in every way.</summary>
    public bool Add(Individual newcomer)
    {
        foreach (var member in _members)
        {
            if (Dominance.Covers(member, newcomer) || (!newcomer.IsFeasible && Dominance.CompareStanding(member, newcomer) == 0))
            {
                return false;
            }
        }

        RemoveCoveredBy(newcomer);
        _members.Add(newcomer);

        // Thinning costs as much as many additions, so it waits until there is much to thin.
        if (_members.Count / 2 > Room)
        {
            Thin();
        }

        return true;
    }

    public void AddRange(IEnumerable<Individual> newcomers)
    {
        foreach (var newcomer in newcomers)
        {
            Add(newcomer);
        }
    }

    /// <summary>The members, within the capacity, in lexicographic order.</summary>
    public IReadOnlyList<Individual> ToFront()
    {
        Thin();
        return [.. _members];
    }

    private int Room => _members.Count == 0 ? capacity : Math.Max(capacity, _members[0].Objectives.Length);

    private void RemoveCoveredBy(Individual newcomer) => _members.RemoveAll(member => Dominance.Covers(newcomer, member));

    private void Thin()
    {
        _members.Sort(Dominance.Lexicographic);
        _members = [.. Thinning.Thin(_members, Room)];
    }
}
