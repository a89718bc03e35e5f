using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Formulations;
using Constraint = Gsc.Scheduling.Core.Formulations.Constraint;
using Term = Gsc.Scheduling.Core.Formulations.Term;

namespace Gsc.Exact.Solving;

/// <summary>A part of a program as CP-SAT takes it. Its variables keep their order.</summary>
internal sealed class Translation
{
    private readonly Dictionary<int, int> _positions;

    /// <param name="hints">Values to start from, by variable.</param>
    public Translation(Part part, IReadOnlyDictionary<int, long> hints)
    {
        _positions = part.Variables.Index().ToDictionary(one => one.Item.Index, one => one.Index);
        var (model, hinted) = (Model.Model, part.Variables.Select(variable => variable.Index).Where(hints.ContainsKey).ToList());
        model.Variables.Add(part.Variables.Select(one => new IntegerVariableProto { Domain = { one.Least, one.Most } }));
        model.SolutionHint =
            new() { Vars = { hinted.Select(one => _positions[one]) }, Values = { hinted.Select(one => hints[one]) } };
        foreach (var constraint in part.Constraints)
        {
            model.Constraints.Add(Of(constraint));
        }

        var cost = Of(part.Cost, constant: 0);
        model.Objective = cost.Vars.Count == 0 ? null : new() { Vars = { cost.Vars }, Coeffs = { cost.Coeffs } };
    }

    public CpModel Model { get; } = new();

    public int LiteralOf(Flag flag) => flag.IsNegated ? ~_positions[flag.Variable.Index] : _positions[flag.Variable.Index];

    private ConstraintProto Of(Constraint constraint) => constraint switch
    {
        LinearConstraint linear when Of(linear.Excess) is var excess => new()
        {
            EnforcementLiteral = { linear.When.Select(LiteralOf) },
            Linear = new()
            {
                Vars = { excess.Vars },
                Coeffs = { excess.Coeffs },
                Domain = { linear.IsEquality ? -excess.Offset : long.MinValue, -excess.Offset },
            },
        },
        NoOverlapConstraint apart => new() { NoOverlap = new() { Intervals = { apart.Intervals.Select(Add).ToList() } } },
        SquareConstraint(var square, var root) =>
            new() { IntProd = new() { Target = Of(square), Exprs = { Of(root), Of(root) } } },
        _ => throw new System.Diagnostics.UnreachableException(),
    };

    /// <returns>Its position among the constraints.</returns>
    private int Add(OptionalInterval interval)
    {
        Model.Model.Constraints.Add(new ConstraintProto
        {
            EnforcementLiteral = { interval.IsPresent == Flag.True ? [] : [LiteralOf(interval.IsPresent)] },
            Interval = new() { Start = Of(interval.Start), Size = Of(interval.Length), End = Of(interval.End) },
        });
        return Model.Model.Constraints.Count - 1;
    }

    private LinearExpressionProto Of(Sum sum) => Of(sum.Terms, sum.Constant);

    private LinearExpressionProto Of(IEnumerable<Term> terms, long constant)
    {
        var merged = terms.AggregateBy(term => _positions[term.Variable.Index], 0L, (factor, term) => factor + term.Factor)
            .Where(term => term.Value != 0)
            .ToList();
        return new()
        {
            Vars = { merged.Select(term => term.Key) },
            Coeffs = { merged.Select(term => term.Value) },
            Offset = constant
        };
    }
}
