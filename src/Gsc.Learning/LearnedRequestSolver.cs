using System.Diagnostics;
using Gsc.Learning.Assigning;
using Gsc.Learning.Policies;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.V1;

namespace Gsc.Learning;

/// <summary>One greedy roll-out of a trained policy, with no search after it.</summary>
internal sealed class LearnedRequestSolver : ISolver
{
    public string Algorithm => "learned";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TaskRequests;

    public bool TakesPolicy => true;

    public string? Objection(Scenario scenario, Goals goals)
    {
        try
        {
            _ = PolicyOf(scenario.Search);
            return null;
        }
        catch (InvalidDataException fault)
        {
            return $"The policy that was given (search.policy, or --policy) cannot be used. {fault.Message} "
                + "Give the file that gsc train wrote to --out, or none for the built-in policy.";
        }
    }

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        var board = new Board(GreedyScheduler.For(network));
        PolicyOf(brief.Settings).ToNetwork()
            .PlayGreedily(board, mustStop: () => cancellation.IsCancellationRequested || clock.Elapsed >= brief.TimeLimit);
        return new SolverAnswer([board.Conclude()]);
    }

    private static Policy PolicyOf(SearchSettings? settings) =>
        settings is { Policy.IsEmpty: false } ? Policy.FromBytes(settings.Policy.Span) : Policy.BuiltIn;
}
