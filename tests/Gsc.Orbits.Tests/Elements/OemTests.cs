using System.Text.RegularExpressions;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Tests.Passes;
using Gsc.Text.Values;

namespace Gsc.Orbits.Tests.Elements;

public sealed class OemTests
{
    private const string Version = "CCSDS_OEM_VERS = 2.0\nCOMMENT made up\nORIGINATOR = TEST\n";

    private static readonly OrbitalElements Low = Zoo.Orbits["sun-synchronous"];
    private static readonly string Sound = Version + Segment(Low, 0, 1);

    // From ERFA's c2t06a: the IAU 2006/2000A model, with UT1 as UTC and no polar motion.
    [Theory]
    [InlineData("2005-06-15T03:00:00", "42164 0 0", 26207.7690, 33029.6119, 21.8593)]
    [InlineData("2016-02-29T18:00:00", "-15000 22000 13000", 15070.8817, 21966.0080, 12975.4775)]
    [InlineData("2025-03-01T06:00:00", "0 42164 100", -39357.2601, -15126.4218, 101.6878)]
    [InlineData("2025-03-01T06:00:00", "1200 -3000 6100", 2375.3948, 2182.5088, 6102.7989)]
    [InlineData("2040-11-02T12:00:00", "-29814 -29814 0", 42099.6274, 2314.4595, -117.6593)]
    public void A_position_in_GCRF_agrees_with_an_independent_conversion(string time, string gcrf, double x, double y, double z)
    {
        var (at, later) = (Times.ToUnixSeconds(Times.Parse(time).Value), time.Replace(":00:00", ":01:00"));
        var text = $"{Version}{Metadata("REF_FRAME = GCRF")}{time} {gcrf} 0 0 0\n{later} {gcrf} 0 0 0";

        var position = Fly(text, new UnixWindow(at, at + 60)).PositionKmAt(at)!.Value;

        Assert.InRange((position - new Vector3D(x, y, z)).Length, 0, 0.025 * position.Length / 42_164);
    }

    [Theory]
    [InlineData("sun-synchronous", 120, "")]
    [InlineData("sun-synchronous", 1, "INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 5")]
    [InlineData("very low", 60, "INTERPOLATION = Hermite\nINTERPOLATION_DEGREE = 7")]
    [InlineData("Molniya", 60, "INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 8")]
    [InlineData("navigation", 900, "")]
    public void An_ephemeris_of_an_orbit_has_that_orbit_s_passes(string name, int stepSeconds, string interpolation)
    {
        var (orbit, horizon, stations) = (Zoo.Orbits[name], Zoo.Hours(0, 13), Zoo.Stations.Values.ToArray());
        var text = Version + Segment(orbit, 0, 6, stepSeconds, interpolation) + Segment(orbit, 6, 13, stepSeconds, interpolation);

        var passes = PassChecker.Verified(Fly(text, horizon), stations);

        var expected = PassChecker.Predict(orbit, horizon, stations);
        Assert.Equal(expected.Count, passes.Count);
        Assert.All(expected.Zip(passes), pair =>
        {
            Assert.InRange(pair.First.Start - pair.Second.Start, -1, 1);
            Assert.InRange(pair.First.End - pair.Second.End, -1, 1);
        });
    }

    [Theory]
    [InlineData("INTERPOLATION = LINEAR", 7050)]
    [InlineData("INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 2", 7025)]
    [InlineData("INTERPOLATION = HERMITE\nINTERPOLATION_DEGREE = 3", 7037.5)]
    public void The_stated_interpolation_is_used(string interpolation, double xKm)
    {
        var text = Version + Metadata($"REF_FRAME = ITRF2014\n{interpolation}") + """
            2024-10-01T00:00:00 7000 0 0 0 0 0
            2024-10-01T00:01:40 7100 0 0 1 0 0 0.1 0 0
            2024-10-01T00:03:20 7400 0 0 4 0 0
            """;

        Assert.Equal(xKm, Fly(text, Zoo.Hours(0, 1)).PositionKmAt(Zoo.Start + 50)!.Value.X, 1e-9);
    }

    [Fact]
    public void Two_states_are_both_used_where_the_degree_takes_three()
    {
        var text = Version + Metadata("REF_FRAME = ITRF2014\nINTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 2") + """
            2024-10-01T00:00:00 7000 0 0 0 0 0
            2024-10-01T00:01:40 7100 0 0 1 0 0
            """;

        Assert.Equal(7037.5, Fly(text, Zoo.Hours(0, 1)).PositionKmAt(Zoo.Start + 50)!.Value.X, 1e-9);
    }

    [Theory]
    [InlineData("TAI", 37)]
    [InlineData("GPS", 18)]
    [InlineData("TT", 69.184)]
    public void Another_time_system_gives_the_same_positions(string system, double secondsAhead)
    {
        var shifted = Regex.Replace(Sound, @"2024-10\S+", time => $"{DateTime.Parse(time.Value).AddSeconds(secondsAhead):O}");

        var (inUtc, inOther) = (Fly(Sound, Zoo.Hours(0, 2)), Fly(shifted.Replace("UTC", system), Zoo.Hours(0, 2)));

        Assert.Equal([Zoo.Hours(0, 1)], inOther.Covered);
        Assert.InRange((inUtc.PositionKmAt(Zoo.Start + 999) - inOther.PositionKmAt(Zoo.Start + 999))!.Value.Length, 0, 1e-5);
    }

    [Fact]
    public void There_are_no_passes_outside_the_useable_times_nor_in_a_hole()
    {
        const string Useable = "USEABLE_START_TIME = 2024-10-01T01:00:00\nUSEABLE_STOP_TIME = 2024-275T11:00:00";
        var text = Regex.Replace(Version + Segment(Zoo.Orbits["navigation"], 0, 12, 900, Useable), "2024-10-01T0[4-7].*\n", "");
        var trajectory = Fly(text, Zoo.Hours(0, 24));

        var passes = PassChecker.Verified(trajectory, [.. Zoo.Stations.Values]);

        Assert.Equal([Zoo.Hours(1, 3.75), Zoo.Hours(8, 11)], trajectory.Covered);
        Assert.Contains(passes, pass => pass.Start == Zoo.Hours(8, 11).Start);
    }

    [Fact]
    public void Objects_are_told_apart_and_a_later_segment_replaces_what_it_overlaps()
    {
        var other = Segment(Low, 0, 3).Replace("901A", "901B");
        const string Covariance = "COVARIANCE_START\nEPOCH = 2024-10-01T00:00:00\n1e-3\n1e-4 1e-3\nCOVARIANCE_STOP\n";

        var file = ElementFile.Read(Version + Segment(Low, 0, 3) + Covariance + other + Version + Segment(Low, 1, 2), "f");

        Assert.Empty(file.Damaged);
        Assert.Equal([3, 1], file.Objects.Select(one => one.Arcs.Count));
        Assert.Equal(Zoo.Hours(1, 2), file.Objects[0].Arcs[1].Span);
        Assert.Contains("From 2024-10-01T01:00:00Z, this segment overlaps", Assert.Single(file.Objects[0].Doubts).Message);
        Assert.Equal(Low.PeriodSeconds, file.Objects[1].Arcs[0].PeriodSeconds, 20.0);
    }

    [Fact]
    public void XML_gives_what_KVN_does()
    {
        var xml = Regex.Replace(Sound[Version.Length..], @"(\w+) = (.*)", "<$1>$2</$1>")
            .Replace("META_START", "<metadata>").Replace("META_STOP", "</metadata><data><COMMENT>none</COMMENT>");
        xml = Regex.Replace(
            xml,
            @"(2024-10\S+) (\S+) (\S+) (\S+) (\S+) (\S+) (\S+)",
            "<stateVector><EPOCH>$1</EPOCH><X units=\"km\">$2</X><Y>$3</Y><Z>$4</Z>" +
            "<X_DOT units=\"km/s\">$5</X_DOT><Y_DOT>$6</Y_DOT><Z_DOT>$7</Z_DOT></stateVector>");
        xml = $"<ndm><oem xmlns=\"urn:x\"><body><segment>{xml}<covarianceMatrix><EPOCH>2024-10-01</EPOCH><CX_X>1</CX_X>" +
            "</covarianceMatrix></data></segment></body></oem></ndm>";

        Assert.Equal(DigestOf(Sound), DigestOf(xml));
        Assert.Contains("not in kilometres", Assert.Single(ElementFile.Read(xml.Replace("\"km\"", "\"m\""), "f").Damaged).Cause);
        Assert.Contains("cut off", Assert.Single(ElementFile.Read(xml[..2000], "f").Damaged).Cause);

        static UInt128 DigestOf(string text) => ((EphemerisArc)ElementFile.Read(text, "f").Objects[0].Arcs[0]).Ephemeris.Digest;
    }

    [Theory]
    [InlineData("Earth", "MOON", 7, "CENTER_NAME is 'MOON'")]
    [InlineData("TEME", "TOD", 9, "REF_FRAME is 'TOD'")]
    [InlineData("REF_FRAME = TEME", "", 4, "REF_FRAME is missing")]
    [InlineData("UTC", "TDB", 8, "TIME_SYSTEM is 'TDB'")]
    [InlineData("TEME", "TEME\nREF_FRAME_EPOCH = 2000-01-01", 10, "REF_FRAME_EPOCH")]
    [InlineData("TEME", "TEME\nINTERPOLATION_DEGREE = 99", 10, "from 1 to 31")]
    [InlineData("TEME", "TEME\nUSEABLE_START_TIME = 2024-10-02", 4, "useable times")]
    [InlineData("T00:04:00", "T00:01:00", 14, "earlier than the one on line 13")]
    [InlineData("T00:04:00 ", "T00:04:00 1 ", 14, "A state is a time and six numbers")]
    [InlineData("META_STOP", "META_STOP\n2024-09-30T23:59:00 7000000 0 0 0 7500 0", 12, "not in metres")]
    [InlineData("META_STOP", "META_STOP\n2024-09-30T23:59:00 1.1 0 0 0 1 0", 12, "inside the Earth")]
    public void What_cannot_be_honoured_is_refused_at_its_line(string sound, string broken, int line, string cause)
    {
        var file = ElementFile.Read(Sound.Replace(sound, broken), "f");

        Assert.Empty(file.Objects);
        Assert.Equal(("PROBE", line), (Assert.Single(file.Damaged).Name, file.Damaged[0].Place.Line));
        Assert.Contains(cause, file.Damaged[0].Cause);
    }

    [Theory]
    [InlineData(120, "INTERPOLATION = SPLINE", "'SPLINE' is not known")]
    [InlineData(900, "INTERPOLATION = LAGRANGE\nINTERPOLATION_DEGREE = 9", "5 states are too few for degree 9")]
    public void Another_interpolation_than_the_stated_one_is_a_warning(int stepSeconds, string stated, string warning) =>
        Assert.Contains(
            warning, Assert.Single(ElementFile.Read(Version + Segment(Low, 0, 1, stepSeconds, stated), "").Warnings).Message);

    [Fact]
    public void Any_damage_gives_an_orbit_that_can_be_flown_or_a_report() => Assert.All(
        Fuzz.Mutants(Version + Segment(Low, 0, 0.25, 120, "INTERPOLATION = HERMITE\nINTERPOLATION_DEGREE = 5"), 1500),
        bytes =>
        {
            var file = ElementFile.Read(System.Text.Encoding.UTF8.GetString(bytes), "f");

            Assert.NotEqual(0, file.Objects.Count + file.Damaged.Count);
            Assert.All(
                file.Objects.SelectMany(one =>
                    PassChecker.Predict(new Trajectory(one.Arcs, Zoo.Hours(0, 1)), Zoo.Stations["north pole"])),
                pass => Assert.InRange(pass.PeakElevationDeg, 3, 90));
        });

    private static string Metadata(string more) =>
        $"META_START\nOBJECT_NAME = PROBE\nOBJECT_ID = 2024-901A\nCENTER_NAME = Earth\nTIME_SYSTEM = UTC\n{more}\nMETA_STOP\n";

    /// <summary>SGP4's own states, between two hours after the epoch.</summary>
    private static string Segment(OrbitalElements orbit, double first, double last, int stepSeconds = 120, string more = "")
    {
        var (model, span) = (new Sgp4(orbit), Zoo.Hours(first, last));
        return Metadata($"REF_FRAME = TEME\n{more}") + string.Concat(
            from step in Enumerable.Range(0, (int)span.Seconds / stepSeconds + 1)
            let time = span.Start + (step * stepSeconds)
            let state = model.StateAt(model.Epoch.MinutesUntil(time))
            select $"{Times.FromUnixSeconds(time):s} {Words(state.PositionKm)} {Words(state.VelocityKmPerSecond)}\n");

        static string Words(Vector3D vector) => $"{vector.X:F6} {vector.Y:F6} {vector.Z:F6}";
    }

    private static Trajectory Fly(string text, UnixWindow horizon)
    {
        var file = ElementFile.Read(text, "f");
        Assert.Empty(file.Damaged);
        return new Trajectory(Assert.Single(file.Objects).Arcs, horizon);
    }
}
