using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>Says why a plan refuses each request that it does: what holds its windows, or why it has none.</summary>
internal sealed class Refusals(RequestDemand demand, IReadOnlyList<Link> links, Rivals rivals)
{
    private const int MostNamed = 8;

    private readonly World _world = demand.World;
    private readonly ILookup<int, Link> _byTask = links.ToLookup(link => link.Task);

    private readonly WindowIndex<Link>[] _onAntenna =
        WindowIndex.ByKey(demand.World.Antennas.Count, links.Select(link => (link.Antenna, demand.Occupation(link), link)));

    private readonly WindowIndex<Link>[] _onSatellite =
        WindowIndex.ByKey(demand.World.Satellites.Count, links.Select(link => (link.Satellite, link.Window, link)));

    public IEnumerable<Omission> All() =>
        from entry in demand.Requests.Index()
        let seconds = RequestRules.SecondsOf(_byTask[entry.Index])
        where seconds < entry.Item.LeastSeconds && !entry.Item.WasServed
        select new Omission
        {
            Satellite = entry.Item.Satellite == Link.None ? "" : _world.Satellites[entry.Item.Satellite].Name,
            Task = entry.Item.Id,
            Reason = (seconds > 0 ? $"It has had {Durations.Format(seconds)}, which is too little. " : "") + Reason(entry.Index),
        };

    private string Reason(int task)
    {
        var request = demand.Requests[task];
        var (noun, least) = (request.UsesPasses ? "passes" : "windows", Durations.Format(request.LeastSeconds));
        var windows = demand.WindowsOf(request).Where(window => window.Time.Overlaps(_world.Open)).ToList();
        if (windows.Count == 0)
        {
            return $"It has no {noun} in the time that is open to it.";
        }

        var usable = windows.FindAll(window => demand.CanServe(request, window));
        if (usable.Count == 0)
        {
            var needs = request.Needs.Concat(request.Satellite == Link.None ? [] : _world.Satellites[request.Satellite].Needs);
            return $"The antennas of its {noun} do not offer {Phrases.List([.. needs.Distinct()], MostNamed)}.";
        }

        if (!CanHold(request, usable.Select(window => window.Time)))
        {
            var longest = Durations.Format(usable.Max(window => window.Time.Seconds));
            return $"Its {noun} are too short: it needs {least}, and the longest lasts {longest}.";
        }

        var clear = usable.SelectMany(window => ClearParts(request, window)).ToList();
        if (!CanHold(request, clear.Select(window => window.Time)))
        {
            return $"Outages, blackouts or the past leave its {noun} less than the {least} that it needs.";
        }

        var holders = clear.SelectMany(window => Holders(task, window)).Where(link => link.Task != task)
            .DistinctBy(link => link.Task)
            .Select(link => $"{demand.Requests[link.Task].Id} on {_world.Antennas[link.Antenna].Name}")
            .ToList();
        var wanted = clear.SelectMany(window => window.Antennas.Select(
            antenna => new Link(request.Satellite, antenna, task, window.Time.Start, window.Time.End)));
        holders.InsertRange(0, rivals.Blocking(wanted) is { } others ? [$"the {others}"] : []);
        return holders.Count > 0 ? $"Its {noun} are held by {Phrases.List(holders, MostNamed)}."
            : rivals.IsThrifty ? $"Its {noun} are free, but this plan does better by its objectives or its limits without it."
            : $"No other request holds its {noun}, but no way was found to fit {least} into them.";
    }

    private static bool CanHold(Request request, IEnumerable<TimeWindow> times) =>
        times.Any(time => time.Seconds >= request.LeastSeconds)
        || request.LeastSeconds <= times.Sum(time => time.Seconds >= request.ShortestPieceSeconds ? time.Seconds : 0L);

    private IEnumerable<ServiceWindow> ClearParts(Request request, ServiceWindow window) => window.Antennas
        .Aggregate((IEnumerable<TimeWindow>)[window.Time], (parts, antenna) => parts.SelectMany(part => _world.ClearParts(
            antenna,
            request.Satellite,
            part,
            request.SetupSeconds ?? _world.Antennas[antenna].SetupSeconds,
            request.TeardownSeconds ?? _world.Antennas[antenna].TeardownSeconds)))
        .Where(part => part.Seconds >= Math.Min(request.LeastSeconds, request.ShortestPieceSeconds ?? int.MaxValue))
        .Select(part => window with { Time = part });

    private IEnumerable<Link> Holders(int task, ServiceWindow window)
    {
        var satellite = demand.Requests[task].Satellite;
        return window.Antennas
            .SelectMany(antenna =>
            {
                var travel = _world.Antennas[antenna].LongestTravelSeconds;
                var held = demand.Occupation(new Link(satellite, antenna, task, window.Time.Start, window.Time.End));
                return _onAntenna[antenna].Overlapping(held.Widen(travel, travel));
            })
            .Concat(satellite == Link.None ? [] : _onSatellite[satellite].Overlapping(window.Time));
    }
}
