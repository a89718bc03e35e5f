using Gsc.Orbits.Ephemerides;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Oem;

/// <summary>One stretch of an object's ephemeris, as a file gives it.</summary>
internal sealed record OemSegment(ObjectLabel Label, EphemerisArc Arc, Place Place);

/// <summary>One segment of a message as it is being read, whatever its notation.</summary>
/// <param name="firstLine">Where the segment starts.</param>
internal sealed class OemRecord(int firstLine)
{
    // Below the poles' radius, and above the speed of anything that has left the Earth.
    private const double LeastRadiusKm = 6300;
    private const double MostKmPerSecond = 100;

    // A time that is printed as 05:59:59.999 or 06:00:00.001 still reaches 06:00:00.
    private const double RoundingSeconds = 0.002;

    private readonly List<(StateVector State, int Line)> _states = [];

    public KeywordValues Metadata { get; } = new(firstLine);

    private OemMetadata Meaning => field ??= new OemMetadata(Metadata);

    /// <param name="words">The time, the position and the velocity, and perhaps the acceleration.</param>
    public void AddState(string[] words, int line)
    {
        var state = Parse(words);
        if (state.Succeeded)
        {
            _states.Add((state.Value, line));
        }
        else
        {
            Metadata.Reject(line, state.Error);
        }
    }

    /// <summary>Adds the segment, in as many pieces as it has smooth runs of states, or else its damage.</summary>
    public void AddTo(ElementFile file)
    {
        var (label, runs) = (Meaning.Label, SmoothRuns());
        var arcs = Metadata.Damage is null ? runs.ConvertAll(ArcOf).FindAll(arc => !arc.Span.IsEmpty) : [];
        if (arcs.Count == 0)
        {
            Metadata.Reject(firstLine, runs.Count > 0 ? "None of its states is within its useable times."
                : _states.Count < 2 ? "It needs two states at least."
                : "Its states are too far apart to interpolate. Give one for each sixth of an orbit at least.");
        }

        if (Metadata.Damage is var (line, cause))
        {
            file.AddDamage(line, cause, label.Name, label.CatalogueNumber, "segment");
            return;
        }

        arcs.ForEach(arc => file.Add(new OemSegment(label, arc, file.PlaceOf(firstLine))));
        file.Warn(Metadata.LineOf("INTERPOLATION"), Meaning.DoubtOfInterpolation(runs.Min(run => run.Length)));
    }

    // XML may give a unit, and the standard allows kilometres alone.
    private static Parsed<double> Kilometres(string text) => text.Split('[') switch
    {
        [var number] => Numbers.Parse(number, DecimalMark.Point),
        [var number, "km]" or "km/s]"] => Numbers.Parse(number, DecimalMark.Point),
        _ => new(0, $"{Quote.Of(text)} is not in kilometres."),
    };

    /// <summary>
    /// Whether a polynomial can bridge two states. It cannot where they share a time, as on either side of a burn, nor across a
    /// hole in the table, in which the satellite goes more than a sixth of the way round.
    /// </summary>
    private static bool AreJoined(StateVector one, StateVector next) => next.Tai > one.Tai
        && (next.Tai - one.Tai) * Math.Max(TurnPerSecond(one), TurnPerSecond(next)) <= Math.Tau / 6;

    private static double TurnPerSecond(StateVector state) => state.VelocityKmPerSecond.Length / state.PositionKm.Length;

    private Parsed<StateVector> Parse(string[] words)
    {
        var time = Times.Parse(words.FirstOrDefault());
        var numbers = words.Skip(1).Take(6).Select(Kilometres).ToArray();
        var error = words.Length is not (7 or 10)
            ? $"A state is a time and six numbers, or nine. This is {Quote.Of(string.Join(' ', words))}."
            : time.Error ?? Array.Find(numbers, number => !number.Succeeded).Error;
        if (error is not null)
        {
            return new(default, error);
        }

        var position = new Vector3D(numbers[0].Value, numbers[1].Value, numbers[2].Value);
        var velocity = new Vector3D(numbers[3].Value, numbers[4].Value, numbers[5].Value);
        var state = Meaning.StateOf(time.Value, position, velocity);
        return new(state,
            position.Length < LeastRadiusKm ? "This state is inside the Earth. Positions are in kilometres from its centre."
            : velocity.Length > MostKmPerSecond ? "This state is far too fast. It must be in kilometres, and not in metres."
            : _states is [.., var last] && state.Tai < last.State.Tai ? $"This state is earlier than the one on line {last.Line}."
            : null);
    }

    private List<StateVector[]> SmoothRuns()
    {
        var runs = new List<List<StateVector>>();
        foreach (var (state, _) in _states)
        {
            if (runs is [.., [.., var last] run] && (last == state || AreJoined(last, state)))
            {
                run.AddRange(last == state ? [] : [state]);
            }
            else
            {
                runs.Add([state]);
            }
        }

        return [.. runs.Where(run => run.Count > 1).Select(run => run.ToArray())];
    }

    private EphemerisArc ArcOf(StateVector[] run)
    {
        var (start, end) = (Math.Max(run[0].Tai, Meaning.UseableTai.Start), Math.Min(run[^1].Tai, Meaning.UseableTai.End));
        var span = new UnixWindow(
            (long)Math.Ceiling(TimeScales.UtcOf(start) - RoundingSeconds),
            (long)Math.Floor(TimeScales.UtcOf(end) + RoundingSeconds));
        return new EphemerisArc(new Ephemeris(run, Meaning.IsEarthFixed, Meaning.InterpolationOf(run.Length)), span);
    }
}
