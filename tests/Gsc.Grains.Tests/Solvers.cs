using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Grains.Tests;

/// <summary>Like an exact solver on a hard case, it answers only when it is stopped.</summary>
internal sealed class StubbornSolver : ISolver
{
    public const string Finding = "Stopped while solving.";

    public string Algorithm => "stubborn";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TestCampaign;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        cancellation.WaitHandle.WaitOne();
        return new SolverAnswer([]) { Infeasibility = new Infeasibility { Causes = { Finding } } };
    }
}

internal sealed class BrokenSolver : ISolver
{
    public string Algorithm => "broken";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TestCampaign;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation) =>
        throw new ArithmeticException("Out of cheese.");
}

/// <summary>Runs out of memory however much it has.</summary>
internal sealed class HungrySolver : ISolver
{
    public string Algorithm => "hungry";

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TestCampaign;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation) =>
        throw new InsufficientMemoryException();
}
