using Gsc.Orbits.Numerics;
using Gsc.Orbits.Passes.Search;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Orbits.Passes;

/// <summary>Finds one satellite's passes over some stations. It reuses its buffers, so each thread needs its own.</summary>
public sealed class PassFinder
{
    // Enough for the rest of most low passes.
    private const int FirstLookAheadSeconds = 900;

    private readonly Observer[] _observers;
    private readonly Track _track;
    private readonly ViewSearch _view = new();
    private readonly List<PredictedPass> _ahead = [];

    public PassFinder(Observer[] observers)
        : this(observers, LaneWidths.Fastest)
    {
    }

    internal PassFinder(Observer[] observers, LaneWidth width) => (_observers, _track) = (observers, new Track(width));

    /// <summary>Adds the passes of a block of time, cut off at its ends, in order of station and then of start.</summary>
    /// <param name="satellite">What to put in <see cref="PredictedPass.Satellite"/>.</param>
    public void FindClipped(Trajectory trajectory, int satellite, UnixWindow block, List<PredictedPass> passes) =>
        Find(trajectory.LegsNear(block), satellite, _observers, block, passes);

    /// <summary>The whole of a pass that was cut off at its end.</summary>
    internal PredictedPass FollowToEnd(Trajectory trajectory, PredictedPass pass)
    {
        var (searchedUntil, seconds) = (pass.End, FirstLookAheadSeconds);
        while (pass.End == searchedUntil && searchedUntil < trajectory.Window.End)
        {
            searchedUntil = Math.Min(pass.End + seconds, trajectory.Window.End);
            seconds = Math.Min(4 * seconds, TimeBlocks.Seconds);
            var window = new UnixWindow(pass.End, searchedUntil);
            _ahead.Clear();
            Find(trajectory.LegsNear(window), pass.Satellite, _observers.AsSpan(pass.Station, 1), window, _ahead);
            if (_ahead is [var rest, ..] && rest.Start == window.Start)
            {
                pass = pass.JoinedTo(rest with { Station = pass.Station });
            }
        }

        return pass;
    }

    // Each leg gave its parts in order of station. A pass that spans a change-over is in two of them.
    private static void Join(List<PredictedPass> passes, int first)
    {
        var parts = passes[first..].OrderBy(part => part.Station).ToList();
        passes.RemoveRange(first, parts.Count);
        foreach (var part in parts)
        {
            if (passes.Count > first && passes[^1].Station == part.Station && passes[^1].End + 1 == part.Start)
            {
                passes[^1] = passes[^1].JoinedTo(part);
            }
            else
            {
                passes.Add(part);
            }
        }
    }

    private void Find(
        ReadOnlySpan<Leg> legs, int satellite, ReadOnlySpan<Observer> observers, UnixWindow window, List<PredictedPass> passes)
    {
        var (first, starts) = (passes.Count, (long[]?)null);
        for (var i = 0; i < legs.Length; i++)
        {
            var nextStarts = i + 1 < legs.Length ? new Changeover(_track, _view).Find(legs[i], legs[i + 1], observers) : null;
            if (window.Intersect(legs[i].Life) is { HasSeconds: true } flown)
            {
                _track.Sample(legs[i].Motion, flown);
                for (var station = 0; station < observers.Length; station++)
                {
                    var own = new UnixWindow(starts?[station] ?? flown.Start, nextStarts?[station] - 1 ?? flown.End);
                    Find(own.Intersect(flown), observers[station], satellite, station, passes);
                }
            }

            starts = nextStarts;
        }

        if (legs.Length > 1)
        {
            Join(passes, first);
        }
    }

    private void Find(UnixWindow window, Observer observer, int satellite, int station, List<PredictedPass> passes)
    {
        if (!window.HasSeconds)
        {
            return;
        }

        _track.Narrow(window);
        var line = new Sightline(_track, observer);
        foreach (var stretch in _view.Find(line))
        {
            passes.Add(Describe(line, stretch, satellite, station));
        }
    }

    private static PredictedPass Describe(Sightline line, Stretch stretch, int satellite, int station)
    {
        var (origin, peak) = (line.Track.Origin, new PeakSearch(line).FindPeak(stretch));
        var atPeak = line.Observer.LookAlong(line.OffsetKmAt(peak));
        return new PredictedPass(
            satellite,
            station,
            origin + stretch.First,
            origin + peak,
            origin + stretch.Last,
            atPeak.ElevationDeg,
            (float)line.Observer.AzimuthDegAlong(line.OffsetKmAt(stretch.First)),
            (float)atPeak.AzimuthDeg,
            (float)line.Observer.AzimuthDegAlong(line.OffsetKmAt(stretch.Last)));
    }
}
