using Google.Protobuf.Collections;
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

    public IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting) => [RequestScores.Profit];

    public bool NeedsPasses(DemandInput input) =>
        RequestsOf(input).Any(request => request.Windows.Count == 0 && request.Satellite != "");

    public IEnumerable<string> OwnSatellites(DemandInput input) =>
        RequestsOf(input).Where(request => request.Windows.Count > 0).Select(request => request.Satellite);

    public IValidDemand Read(DemandInput input, Setting setting, FieldReader fields) =>
        new ValidRequests(new RequestReader(setting, fields).Read(RequestsOf(input), input.Place / "requests"));

    private static RepeatedField<TaskRequest> RequestsOf(DemandInput input) => input.As<V1.TaskRequests>().Requests;

    private sealed class ValidRequests(Request[] requests) : IValidDemand
    {
        public IReadOnlyList<string> Tasks { get; } = Array.ConvertAll(requests, request => request.Id);

        public Demand Compile(World world)
        {
            var past = world.Commitments.Past.ToLookup(link => link.Task);
            return new RequestDemand(world, [.. requests.Select((request, task) => request.After(past[task]))]);
        }
    }
}
