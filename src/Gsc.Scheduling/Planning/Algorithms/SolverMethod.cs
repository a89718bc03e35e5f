using System.Runtime.InteropServices;
using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Algorithms;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>Runs a solver as one island's only epoch, so that it takes the same path as every search.</summary>
internal sealed class SolverMethod(ISolver solver) : IMethod
{
    public string? Objection(Scenario scenario, IReadOnlyList<Score> objectives) => solver.Objection(scenario, objectives);

    public (IPlanProblem, IAlgorithm) Prepare(Demand demand, IReadOnlyList<Score> objectives, SearchSettings settings) =>
        (new PlainLinks(objectives.Count), new SolverRun(solver, demand, new SolverBrief(objectives, settings, TimeLimit: null)));

    /// <summary>The genes are the links themselves.</summary>
    private sealed class PlainLinks(int objectiveCount) : IPlanProblem
    {
        public int ObjectiveCount => objectiveCount;

        public SearchDefaults Defaults { get; } = new(Islands: 1, Population: 1, EpochEvaluations: 1, PatienceEvaluations: 1);

        public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => throw new NotSupportedException("A solver breeds nothing.");

        public Link[] Decode(ReadOnlySpan<int> genes) => MemoryMarshal.Cast<int, Link>(genes).ToArray();
    }

    /// <summary>Its conclusion is a <see cref="Result"/> that holds the solver's bounds and proof.</summary>
    private sealed class SolverRun(ISolver solver, Demand demand, SolverBrief brief) : OneShotAlgorithm
    {
        protected override (IReadOnlyList<Individual>, byte[]) Solve(IProblem problem, SearchContext context)
        {
            var answer = solver.Solve(demand, brief with { TimeLimit = context.TimeLeft }, context.Cancellation);
            var conclusion = new Result { Bounds = { answer.Bounds }, Infeasibility = answer.Infeasibility };
            return ([.. answer.Plans.Select(links => Score(PlanChecker.Check(demand, links)))], conclusion.ToByteArray());
        }

        private Individual Score(CheckedPlan plan) => new(
            MemoryMarshal.Cast<Link, int>(plan.Links.AsSpan()).ToArray(),
            plan.Minimised(brief.Objectives),
            plan.Breaches.Count,
            plan.Concession);
    }
}
