using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>More requests than the antennas can serve.</summary>
internal sealed class TaskRequestsKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.TaskRequests;

    public IReadOnlyList<Score> Scores => RequestScores.All;

    public IReadOnlyList<ISolver> Solvers { get; } = [new GreedyRequestSolver()];

    public IReadOnlyList<Score> DefaultObjectives(Scenario scenario) => [RequestScores.Profit];

    public bool NeedsPasses(Scenario scenario) =>
        scenario.TaskRequests.Requests.Any(request => request.Windows.Count == 0 && request.Satellite != "");

    public IEnumerable<string> OwnSatellites(Scenario scenario) =>
        scenario.TaskRequests.Requests.Where(request => request.Windows.Count > 0).Select(request => request.Satellite);

    public IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields) =>
        new Draft(new RequestReader(setting, fields).Read(scenario.TaskRequests.Requests));

    private sealed class Draft(Request[] requests) : IDemandDraft
    {
        public IReadOnlyList<string> Tasks { get; } = Array.ConvertAll(requests, request => request.Id);

        public Demand Compile(World world) => new RequestDemand(world, requests);
    }
}
