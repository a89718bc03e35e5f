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

    private readonly IReadOnlyList<Observer> _observers;
    private readonly Track _track;
    private readonly ViewSearch _view = new();

    public PassFinder(IReadOnlyList<Observer> observers)
        : this(observers, LaneWidths.Fastest)
    {
    }

    internal PassFinder(IReadOnlyList<Observer> observers, LaneWidth width) =>
        (_observers, _track) = (observers, new Track(width));

    /// <summary>Adds the passes of a block of time, cut off at its ends, in order of station and then of start.</summary>
    /// <param name="satellite">What to put in <see cref="PredictedPass.Satellite"/>.</param>
    public void FindClipped(Trajectory trajectory, int satellite, UnixWindow block, List<PredictedPass> passes)
    {
        var window = block.Intersect(trajectory.InOrbit);
        if (window.IsEmpty)
        {
            return;
        }

        _track.Sample(trajectory.Model, window);
        for (var station = 0; station < _observers.Count; station++)
        {
            var line = new Sightline(_track, _observers[station]);
            foreach (var stretch in _view.Find(line))
            {
                passes.Add(Describe(line, stretch, satellite, station));
            }
        }
    }

    /// <summary>The whole of a pass that was cut off at its end.</summary>
    internal PredictedPass FollowToEnd(Trajectory trajectory, PredictedPass pass)
    {
        var line = new Sightline(_track, _observers[pass.Station]);
        var (searchedUntil, seconds) = (pass.End, FirstLookAheadSeconds);
        while (pass.End == searchedUntil && searchedUntil < trajectory.InOrbit.End)
        {
            searchedUntil = Math.Min(pass.End + seconds, trajectory.InOrbit.End);
            seconds = Math.Min(4 * seconds, TimeBlocks.Seconds);
            _track.Sample(trajectory.Model, new UnixWindow(pass.End, searchedUntil));
            if (_view.Find(line) is [var rest, ..] && rest.First == _track.Window.First)
            {
                pass = pass.JoinedTo(Describe(line, rest, pass.Satellite, pass.Station));
            }
        }

        return pass;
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
