using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Core.Formulations;

/// <summary>
/// One demand's part of a program. Making it adds the demand's links and hard rules, and its scores follow on request.
/// </summary>
public interface IFormulation
{
    /// <summary>
    /// Any score of its kind that <see cref="Score.HasFormula"/>. The cost of one that leads is the score itself.
    /// </summary>
    /// <param name="score">As its kind calls it.</param>
    /// <param name="network">Gives the formula of a score of the whole network, for one that follows from it.</param>
    Formula FormulaOf(Score score, Func<Score, Formula> network);

    /// <summary>What to minimise among plans that are equal in every objective.</summary>
    Sum TieBreak() => 0;
}

/// <summary>A smaller program that has a solution for every plan, and for much that is none. It bounds one score.</summary>
/// <param name="Score">As its kind calls it.</param>
/// <param name="Method">What it leaves of the problem, such as "on shares of time".</param>
public sealed record LooseProgram(IntegerProgram Program, Score Score, Formula Formula, string Method);
