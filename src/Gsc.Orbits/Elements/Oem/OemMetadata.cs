using Gsc.Orbits.Ephemerides;
using Gsc.Orbits.Numerics;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Orbits.Elements.Oem;

/// <summary>What the keywords above a segment's states mean. Whatever cannot be honoured marks the segment as damaged.</summary>
internal sealed class OemMetadata
{
    private const int UsualDegree = 7;

    private readonly KeywordValues _values;
    private readonly bool _isOfJ2000;

    // Null for UTC, whose distance from TAI changes.
    private readonly double? _secondsBehindTai;
    private readonly Interpolation? _stated;

    public OemMetadata(KeywordValues values)
    {
        _values = values;
        var (name, id) = (values["OBJECT_NAME"], values["OBJECT_ID"]);

        // Some providers ask for the catalogue number as the id.
        Label = new ObjectLabel(name ?? id ?? "", CatalogueNumbers.Parse(id), ObjectLabel.DesignatorOf(id));
        Require(Label.Name != "", "OBJECT_NAME", "");
        Require(Folded("CENTER_NAME") == "earth", "CENTER_NAME", "Only orbits around EARTH can be used.");

        var frame = Folded("REF_FRAME");
        _isOfJ2000 = frame is "eme2000" or "j2000" or "gcrf" or "icrf" or "icrf2" or "icrf3";
        IsEarthFixed = frame.StartsWith("itrf", StringComparison.Ordinal);
        Require(_isOfJ2000 || IsEarthFixed || frame == "teme", "REF_FRAME", "It must be EME2000, GCRF, ICRF, ITRF or TEME.");
        Require(frame != "teme" || values["REF_FRAME_EPOCH"] is null, "REF_FRAME_EPOCH", "TEME must be of each state's date.");

        var scale = Folded("TIME_SYSTEM");
        _secondsBehindTai = scale switch
        {
            "tai" => 0,
            "gps" => TimeScales.TaiMinusGps,
            "tt" => -TimeScales.TtMinusTai,
            _ => null,
        };
        Require(_secondsBehindTai is not null || scale == "utc", "TIME_SYSTEM", "It must be UTC, TAI, GPS or TT.");

        UseableTai = (LimitsOf("START_TIME").Append(double.MinValue).Max(), LimitsOf("STOP_TIME").Append(double.MaxValue).Min());
        _stated = ReadInterpolation();
    }

    public ObjectLabel Label { get; }

    public bool IsEarthFixed { get; }

    public (double Start, double End) UseableTai { get; }

    private Interpolation Wanted => _stated ?? new Interpolation(UsualDegree + 1, UsesVelocities: false);

    /// <summary>A state in the terms of an <see cref="Ephemeris"/>. Precession is too slow to add to a velocity.</summary>
    public StateVector StateOf(DateTime time, Vector3D positionKm, Vector3D velocityKmPerSecond)
    {
        var tai = TaiOf(time);
        return _isOfJ2000 && new PrecessionNutation(tai) is var turn
            ? new StateVector(tai, turn.Apply(positionKm), turn.Apply(velocityKmPerSecond))
            : new StateVector(tai, positionKm, velocityKmPerSecond);
    }

    /// <summary>Where there are fewer states than it takes, their velocities make up for that. It takes two at least.</summary>
    public Interpolation InterpolationOf(int states) => states >= Wanted.States
        ? Wanted
        : new Interpolation(Math.Max(2, Math.Min(states, (Wanted.Degree + 1) / 2)), UsesVelocities: true);

    /// <summary>What to tell the user, where the interpolation is not the one that was stated; else null.</summary>
    public string? DoubtOfInterpolation(int fewestStates) =>
        _stated is null && _values["INTERPOLATION"] is { } method
            ? $"The interpolation {Quote.Of(method)} is not known here. Lagrange's of degree {UsualDegree} is used."
            : fewestStates < _stated?.States
            ? $"{fewestStates} states are too few for degree {Wanted.Degree}. Hermite's interpolation is used on those."
            : null;

    private Interpolation? ReadInterpolation()
    {
        var degree = _values.Optional("INTERPOLATION_DEGREE", text => Numbers.Parse(text)) ?? UsualDegree;
        var isPossible = double.IsInteger(degree) && degree is >= 1 and <= Interpolation.HighestDegree;
        Require(isPossible, "INTERPOLATION_DEGREE", $"It must be from 1 to {Interpolation.HighestDegree}.");
        return Folded("INTERPOLATION") switch
        {
            "linear" => new Interpolation(2, UsesVelocities: false),
            "lagrange" => new Interpolation((int)degree + 1, UsesVelocities: false),
            "hermite" => new Interpolation(Math.Max(2, ((int)degree / 2) + 1), UsesVelocities: true),
            _ => null,
        };
    }

    private string Folded(string keyword) => Typography.Fold(_values[keyword]);

    // Not every writer keeps the standard's spelling.
    private IEnumerable<double> LimitsOf(string keyword) => new[] { keyword, $"USEABLE_{keyword}", $"USABLE_{keyword}" }
        .Select(limit => _values.Optional(limit, text => Times.Parse(text))).OfType<DateTime>().Select(TaiOf);

    private double TaiOf(DateTime time) =>
        (time - DateTime.UnixEpoch).TotalSeconds is var seconds && _secondsBehindTai is { } behind
            ? seconds + behind
            : TimeScales.TaiOf(seconds);

    private void Require(bool isMet, string keyword, string rule)
    {
        if (!isMet)
        {
            _values.Reject(keyword, rule);
        }
    }
}
