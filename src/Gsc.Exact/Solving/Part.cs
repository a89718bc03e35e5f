using Gsc.Scheduling.Core.Formulations;

namespace Gsc.Exact.Solving;

/// <summary>Variables that no constraint ties to any others, so that they can be solved alone.</summary>
internal sealed record Part(IReadOnlyList<Variable> Variables, IReadOnlyList<Constraint> Constraints, IReadOnlyList<Term> Cost)
{
    /// <summary>Whether it is a matter of yes or no under plain sums. Its linear relaxation is then all but exact.</summary>
    public bool IsPacking => Variables.All(variable => variable.Most - variable.Least <= 1)
        && Constraints.All(constraint => constraint is LinearConstraint { When: [] });

    /// <summary>The smallest first.</summary>
    public static List<Part> AllOf(IntegerProgram program, Sum cost)
    {
        var leaders = Enumerable.Range(0, program.Variables.Count).ToArray();
        var firsts = program.Constraints.Select(Join).ToList();

        var (partOfLeader, part, size) = (new int[leaders.Length], 0, 0);
        foreach (var (leader, count) in program.Variables.CountBy(variable => LeaderOf(variable.Index)).OrderBy(one => one.Value))
        {
            (part, size) = size > 0 && size + count > ExactTuning.FewVariables ? (part + 1, count) : (part, size + count);
            partOfLeader[leader] = part;
        }

        var constraints = program.Constraints.Zip(firsts).ToLookup(one => PartOf(one.Second), one => one.First);
        var terms = cost.Terms.ToLookup(term => PartOf(term.Variable.Index));
        return [.. program.Variables.GroupBy(variable => PartOf(variable.Index)).OrderBy(own => own.Key)
            .Select(own => new Part([.. own], [.. constraints[own.Key]], [.. terms[own.Key]]))];

        int PartOf(int variable) => partOfLeader[LeaderOf(variable)];

        int Join(Constraint constraint)
        {
            var variables = constraint.Sums.SelectMany(sum => sum.Terms, (_, term) => term.Variable.Index).ToList();
            variables.ForEach(variable => leaders[LeaderOf(variable)] = LeaderOf(variables[0]));
            return variables.FirstOrDefault();
        }

        int LeaderOf(int variable)
        {
            while (leaders[variable] != variable)
            {
                variable = leaders[variable] = leaders[leaders[variable]];
            }

            return variable;
        }
    }
}
