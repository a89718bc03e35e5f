using Gsc.V1;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Kinds.TaskRequests;

internal static class RequestSamples
{
    /// <summary>Two days on the antennas redu-1 and redu-2, with no passes.</summary>
    public static Scenario Asking(params TaskRequest[] requests) => new()
    {
        Horizon = Between(0, 2 * 24 * 60),
        Sites = { new Site { Name = "redu", Antennas = { new Antenna { Name = "redu-1" }, new Antenna { Name = "redu-2" } } } },
        TaskRequests = new() { Requests = { requests } },
        Search = new SearchSettings { Evaluations = 4000 },
    };

    public static TaskRequest Request(string id, double minutes, params RequestWindow[] windows) =>
        new() { Id = id, Duration = Minutes(minutes), Windows = { windows } };

    public static RequestWindow Window(double from, double to, params string[] antennas) =>
        new() { Start = At(from), End = At(to), Antennas = { antennas.DefaultIfEmpty("redu-1") } };

    public static TaskRequest With(this TaskRequest request, Action<TaskRequest> change)
    {
        change(request);
        return request;
    }
}
