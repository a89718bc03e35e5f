namespace Gsc.Scheduling.Core.Formulations;

/// <summary>A yes or no to be decided, or its opposite.</summary>
/// <remarks>Its variable lies from 0 to 1. The default is no flag: use <see cref="False"/>.</remarks>
public readonly record struct Flag(Variable Variable, bool IsNegated = false)
{
    /// <summary>Every program's first variable.</summary>
    public static Flag True { get; } = new(new Variable(0, 1, 1));

    public static Flag False => !True;

    public static Flag operator !(Flag flag) => flag with { IsNegated = !flag.IsNegated };

    public static Sum operator *(long factor, Flag flag) => factor * (Sum)flag;

    /// <param name="values">By variable.</param>
    public bool IsTrueIn(long[] values) => (values[Variable.Index] == 1) != IsNegated;
}
