using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>Validates a scenario's requests.</summary>
internal sealed class RequestReader(Setting setting, FieldReader fields)
{
    private readonly HashSet<string> _ids = [];

    public Request[] Read(IList<TaskRequest> requests, Place list)
    {
        if (requests.Count == 0)
        {
            fields.Error(list, "At least one request is needed.");
        }

        return [.. requests.At(list).Select(entry => Read(entry.Item, entry.Place))];
    }

    private Request Read(TaskRequest request, Place place)
    {
        var id = fields.UniqueName(request.Id, _ids, place / "id");
        var profit = request.HasProfit ? fields.Amount(request.Profit, place / "profit") : 1;
        var most = fields.PositiveDuration(request.Duration, place / "duration");
        var least = Math.Max(1, fields.Duration(request.MinDuration, place / "minDuration") ?? most);
        if (least > most && request.Duration is { Seconds: > 0 })
        {
            fields.Error(place / "minDuration",
                $"{Durations.Format(least)} is more than the duration, {Durations.Format(most)}. Lower it, or leave it out.");
        }

        fields.Idle.Note(2 * request.MinPiece?.Seconds > most, place, "minPiece", "the duration is too short for two pieces");
        var period = ReadPeriod(request, place);
        ServiceWindow[] windows = [.. request.Windows.At(place / "windows").Select(entry => ReadWindow(entry.Item, entry.Place))];
        return new Request(id, ReadSatellite(request, place), profit, least, most)
        {
            ShortestPieceSeconds = request.MinPiece is null
                ? null
                : fields.PositiveDuration(request.MinPiece, place / "minPiece"),
            SetupSeconds = fields.Duration(request.Setup, place / "setup"),
            TeardownSeconds = fields.Duration(request.Teardown, place / "teardown"),
            Needs = fields.Needs.Read(request.Needs, place / "needs", "requests that need it are refused"),
            Period = period.Intersect(fields.Horizon.Window),
            Lifetime = windows.Length == 0 ? period : period with { Start = windows.Min(window => window.Time.Start) },
            Windows = windows,
        };
    }

    private int ReadSatellite(TaskRequest request, Place place)
    {
        if (request.Satellite != "")
        {
            return fields.Satellite(setting.Satellites, request.Satellite, place / "satellite");
        }

        if (request.Windows.Count == 0)
        {
            fields.Error(place / "satellite", "A request needs windows, or a satellite whose passes stand in for them.");
        }

        return Link.None;
    }

    private TimeWindow ReadPeriod(TaskRequest request, Place place)
    {
        var (earliest, latest) = (fields.Time(request.Earliest), fields.Time(request.Latest));
        if (earliest is { } from && latest is { } to && to <= from)
        {
            fields.Error(place / "latest",
                $"The latest end, {fields.Horizon.Format(to)}, is not after the earliest start, {fields.Horizon.Format(from)}.");
        }

        return new TimeWindow(earliest ?? int.MinValue, latest ?? int.MaxValue);
    }

    private ServiceWindow ReadWindow(RequestWindow window, Place place)
    {
        if (window.Antennas.Count == 0)
        {
            fields.Error(place / "antennas", "A window needs an antenna, or several for an array.");
        }

        var antennas = new SortedSet<int>();
        foreach (var (name, entry) in window.Antennas.At(place / "antennas"))
        {
            if (setting.Antennas.Require(name, entry, fields.Findings) is >= 0 and var antenna && !antennas.Add(antenna))
            {
                fields.Error(entry, $"{Quote.Of(name)} is named twice. An array takes each antenna once.");
            }
        }

        return new ServiceWindow([.. antennas], fields.Window(window.Start, window.End, place));
    }
}
