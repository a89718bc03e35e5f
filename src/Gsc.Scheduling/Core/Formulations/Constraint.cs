namespace Gsc.Scheduling.Core.Formulations;

/// <summary>That a sum is at most 0. Comparing two sums gives one.</summary>
public readonly record struct Condition(Sum Excess)
{
    public bool IsCertain => Excess.Most <= 0;

    public bool IsImpossible => Excess.Least > 0;

    public static Condition operator !(Condition condition) => condition.Excess >= 1;
}

/// <summary>One rule of an <see cref="IntegerProgram"/>.</summary>
public abstract record Constraint
{
    private protected Constraint()
    {
    }

    /// <summary>All that it reads.</summary>
    public abstract IEnumerable<Sum> Sums { get; }
}

/// <summary>A sum is at most 0, or exactly 0, wherever all of some flags are true.</summary>
public sealed record LinearConstraint(Sum Excess, bool IsEquality, Flag[] When) : Constraint
{
    public override IEnumerable<Sum> Sums => [Excess, Sum.Count(When)];
}

/// <summary>A stretch of time that may be absent. Each of its sums has one variable at most.</summary>
public readonly record struct OptionalInterval(Flag IsPresent, Sum Start, Sum Length, Sum End);

/// <summary>No two that are present overlap.</summary>
public sealed record NoOverlapConstraint(OptionalInterval[] Intervals) : Constraint
{
    public override IEnumerable<Sum> Sums =>
        Intervals.SelectMany(interval => new[] { interval.IsPresent, interval.Start, interval.Length, interval.End });
}

public sealed record SquareConstraint(Sum Square, Sum Root) : Constraint
{
    public override IEnumerable<Sum> Sums => [Square, Root];
}
