namespace Gsc.Orbits.Propagation.DeepSpace;

/// <summary>The Sun's or the Moon's orbit about the Earth, on the equator of an element set's epoch.</summary>
/// <param name="Strength">Its tidal pull, in SDP4's units.</param>
/// <param name="MeanMotion">In radians a minute.</param>
internal sealed record Perturber(
    double Strength,
    double MeanMotion,
    double Eccentricity,
    double MeanAnomaly,
    (double Sin, double Cos) Inclination,
    (double Sin, double Cos) Node,
    (double Sin, double Cos) Perigee)
{
    private const double SinObliquity = 0.39785416;
    private const double CosObliquity = 0.91744867;
    private const double DaysFrom1900To1970 = 25_567.5;

    public static Perturber Sun(double unixSeconds) => new(
        Strength: 2.9864797e-6,
        MeanMotion: 1.19459e-5,
        Eccentricity: 0.01675,
        MeanAnomaly: (6.2565837 + 0.017201977 * DaysSince1900(unixSeconds)) % Math.Tau,
        Inclination: (SinObliquity, CosObliquity),
        Node: (0, 1),
        Perigee: (-0.98088458, 0.1945905));

    public static Perturber Moon(double unixSeconds)
    {
        var days = DaysSince1900(unixSeconds);
        var eclipticNode = (4.5236020 - 9.2422029e-4 * days) % Math.Tau;
        var perigeeLongitude = 5.8351514 + 0.0019443680 * days;

        var (sinEcliptic, cosEcliptic) = SinCos(eclipticNode);
        var cosInclination = 0.91375164 - 0.03568096 * cosEcliptic;
        var sinInclination = Math.Sqrt(1 - Square(cosInclination));
        var sinNode = 0.089683511 * sinEcliptic / sinInclination;
        var cosNode = Math.Sqrt(1 - Square(sinNode));
        var betweenNodes = Atan2(
            SinObliquity * sinEcliptic / sinInclination, cosNode * cosEcliptic + CosObliquity * sinNode * sinEcliptic);

        return new Perturber(
            Strength: 4.7968065e-7,
            MeanMotion: 1.5835218e-4,
            Eccentricity: 0.05490,
            MeanAnomaly: (4.7199672 + 0.22997150 * days - perigeeLongitude) % Math.Tau,
            Inclination: (sinInclination, cosInclination),
            Node: (sinNode, cosNode),
            Perigee: SinCos(perigeeLongitude + betweenNodes - eclipticNode));
    }

    /// <summary>The sine and cosine of its true anomaly, to first order in its eccentricity.</summary>
    public (double Sin, double Cos) TrueAnomalyAt(double minutes)
    {
        var mean = MeanAnomaly + MeanMotion * minutes;
        return SinCos(mean + 2 * Eccentricity * Sin(mean));
    }

    private static double DaysSince1900(double unixSeconds) => DaysFrom1900To1970 + unixSeconds / TimeSpan.SecondsPerDay;
}
