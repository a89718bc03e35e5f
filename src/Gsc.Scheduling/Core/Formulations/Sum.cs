namespace Gsc.Scheduling.Core.Formulations;

/// <summary>A whole number to be decided, from <paramref name="Least"/> to <paramref name="Most"/>.</summary>
/// <remarks>Only a program makes one, so the default is none. Index 0 is the constant 1.</remarks>
public readonly record struct Variable(int Index, long Least, long Most);

/// <summary>A variable times a whole number. The default adds nothing to a sum.</summary>
public readonly record struct Term(Variable Variable, long Factor);

/// <summary>A linear expression in whole numbers. It is immutable.</summary>
public sealed class Sum
{
    private readonly Term[] _terms;

    private Sum(Term[] terms, long constant) => (_terms, Constant) = (terms, constant);

    /// <summary>A variable may stand in several.</summary>
    public IReadOnlyList<Term> Terms => _terms;

    public long Constant { get; }

    /// <summary>No value is less, whatever the constraints.</summary>
    public long Least =>
        Constant + _terms.Sum(term => term.Factor * (term.Factor > 0 ? term.Variable.Least : term.Variable.Most));

    public long Most => Constant + _terms.Sum(term => term.Factor * (term.Factor > 0 ? term.Variable.Most : term.Variable.Least));

    public static implicit operator Sum(long constant) => new([], constant);

    public static implicit operator Sum(Variable variable) =>
        variable.Least == variable.Most ? variable.Least : new Sum([new Term(variable, 1)], 0);

    /// <summary>1 where it is true, and 0 where not.</summary>
    public static implicit operator Sum(Flag flag) => flag.IsNegated ? 1 - (Sum)flag.Variable : flag.Variable;

    public static Sum operator +(Sum left, Sum right) => new([.. left._terms, .. right._terms], left.Constant + right.Constant);

    public static Sum operator -(Sum left, Sum right) => left + -right;

    public static Sum operator -(Sum sum) => -1 * sum;

    public static Sum operator *(long factor, Sum sum) => new(
        factor == 0 ? [] : Array.ConvertAll(sum._terms, term => term with { Factor = factor * term.Factor }),
        factor * sum.Constant);

    public static Condition operator <=(Sum left, Sum right) => new(left - right);

    public static Condition operator >=(Sum left, Sum right) => new(right - left);

    public static Sum Of(IEnumerable<Sum> parts)
    {
        var (terms, constant) = (new List<Term>(), 0L);
        foreach (var part in parts)
        {
            terms.AddRange(part._terms);
            constant += part.Constant;
        }

        return new Sum([.. terms], constant);
    }

    /// <summary>How many are true.</summary>
    public static Sum Count(IEnumerable<Flag> flags) => Of(flags.Select(flag => (Sum)flag));

    /// <param name="values">By variable.</param>
    public long ValueIn(long[] values) => Constant + _terms.Sum(term => term.Factor * values[term.Variable.Index]);
}
