namespace Gsc.Scheduling.Core.Formulations;

/// <summary>
/// Variables and constraints as plain data, so that a kind can state its rules with no solver at hand, and a solver need
/// know no kind. What is settled by the variables' ranges alone is left out.
/// </summary>
public sealed class IntegerProgram
{
    private readonly List<Variable> _variables = [Flag.True.Variable];
    private readonly List<Constraint> _constraints = [];

    public IReadOnlyList<Variable> Variables => _variables;

    public IReadOnlyList<Constraint> Constraints => _constraints;

    public Variable NewNumber(long least, long most)
    {
        _variables.Add(new Variable(_variables.Count, least, most));
        return _variables[^1];
    }

    public Flag NewFlag() => new(NewNumber(0, 1));

    /// <param name="when">It need hold only where all of these are true.</param>
    public void Require(Condition condition, params Flag[] when)
    {
        if (!condition.IsCertain && !when.Contains(Flag.False))
        {
            _constraints.Add(new LinearConstraint(condition.Excess, false, Array.FindAll(when, flag => flag != Flag.True)));
        }
    }

    public void RequireEqual(Sum left, Sum right) => _constraints.Add(new LinearConstraint(left - right, true, []));

    /// <summary>At least one is true.</summary>
    public void RequireAny(params IEnumerable<Flag> flags) => Require(Sum.Count(flags) >= 1);

    public void KeepApart(IEnumerable<OptionalInterval> intervals) => _constraints.Add(new NoOverlapConstraint([.. intervals]));

    /// <summary>True exactly where a condition holds.</summary>
    public Flag Whether(Condition condition)
    {
        if (condition.IsCertain || condition.IsImpossible)
        {
            return condition.IsCertain ? Flag.True : Flag.False;
        }

        var holds = NewFlag();
        Require(condition, holds);
        Require(!condition, !holds);
        return holds;
    }

    /// <summary>True exactly where one or more are.</summary>
    public Flag Any(params IEnumerable<Flag> flags)
    {
        List<Flag> open = [.. flags.Where(flag => flag != Flag.False).Distinct()];
        if (open.Count < 2 || open.Contains(Flag.True))
        {
            return open.Contains(Flag.True) ? Flag.True : open.FirstOrDefault(Flag.False);
        }

        var any = NewFlag();
        open.ForEach(flag => RequireAny(!flag, any));
        RequireAny([!any, .. open]);
        return any;
    }

    /// <summary>True exactly where all are.</summary>
    public Flag All(params IEnumerable<Flag> flags) => !Any(flags.Select(flag => !flag));

    /// <summary>No less than any of some sums. Where less is better, it comes to be the greatest of them.</summary>
    public Sum Above(params IReadOnlyList<Sum> sums)
    {
        var (least, most) = (sums.Max(sum => sum.Least), sums.Max(sum => sum.Most));
        if (sums.FirstOrDefault(sum => sums.All(other => other == sum || other.Most <= sum.Least)) is { } greatest)
        {
            return greatest;
        }

        Sum ceiling = NewNumber(least, most);
        foreach (var sum in sums)
        {
            Require(sum <= ceiling);
        }

        return ceiling;
    }

    /// <param name="root">It is never negative.</param>
    public Sum Square(Variable root)
    {
        var square = NewNumber(root.Least * root.Least, root.Most * root.Most);
        _constraints.Add(new SquareConstraint(square, root));
        return square;
    }
}
