using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Algorithms;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Algorithms;

/// <summary>Runs a solver as one island's only epoch, so that it takes the same path as every search.</summary>
internal sealed class SolverMethod(ISolver solver) : IMethod
{
    public ISolver Solver => solver;

    public string? Objection(Scenario scenario, Goals goals) => solver.Objection(scenario, goals);

    public (IPlanProblem, IAlgorithm) Prepare(Network network, SearchSettings settings) => (
        new PlainLinks(network),
        new SolverRun(solver, network, new SolverBrief(AsSeen(network.Goals.Objectives), settings, TimeLimit: null)));

    private IReadOnlyList<Score> AsSeen(IReadOnlyList<Score> objectives) =>
        solver.Kind == Scenario.DemandOneofCase.None ? objectives : [.. objectives.Select(objective => objective.Unqualified)];

    private sealed class SolverRun(ISolver solver, Network network, SolverBrief brief) : OneShotAlgorithm
    {
        protected override IReadOnlyList<Individual> Solve(IProblem problem, SearchContext context)
        {
            var now = brief with { TimeLimit = context.TimeLeft, Interruption = context.Interruption };
            var answer = solver.Solve(network, now, context.Cancellation);
            context.Conclusion = new Conclusion(answer.Bounds, answer.Infeasibility?.ToByteArray() ?? []);
            return [.. answer.Plans.Select(((PlainLinks)problem).Encode)];
        }
    }
}
