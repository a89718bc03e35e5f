using System.Security.Cryptography;
using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Ephemerides;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Grains.PassCache;

/// <summary>An element set that serves for all time, or else the digest of a list of arcs.</summary>
internal readonly record struct OrbitKey(OrbitalElements Elements, UInt128 Digest);

/// <summary>All that some passes follow from, and nothing else: no names, so that unlike scenarios share their work.</summary>
/// <param name="Blocks">In order, one after the other.</param>
internal sealed record PassQuery(
    IReadOnlyList<IReadOnlyList<Arc>> Orbits, IReadOnlyList<Station> Stations, IReadOnlyList<UnixWindow> Blocks)
{
    // Starts a query whose orbits are lists of arcs. Any other has one set for each, which silos of the first release read too,
    // while they refuse this.
    private const int HasArcs = -1;

    /// <summary>Equal for orbits that give the same passes. It holds on to no ephemeris.</summary>
    public static OrbitKey KeyOf(IReadOnlyList<Arc> arcs) =>
        SoleSetOf(arcs) is { } elements ? new(elements, 0) : new(default, DigestOf(writer => Write(writer, arcs, asKey: true)));

    /// <summary>A digest of a station's place and limits, which is small however long its skyline is.</summary>
    public static UInt128 KeyOf(Station station) => DigestOf(writer => Write(writer, station));

    public static PassQuery FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var hasArcs = reader.ReadInt32() == HasArcs;
        reader.BaseStream.Position = hasArcs ? sizeof(int) : 0;
        return new PassQuery(List(ReadOrbit), List(ReadStation), List(ReadWindow));

        double Next() => reader.ReadDouble();

        T[] List<T>(Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];

        UnixWindow ReadWindow() => new(reader.ReadInt64(), reader.ReadInt64());

        Arc[] ReadOrbit() => hasArcs ? List(ReadArc) : [new ElementArc(ReadElements(), UnixWindow.Always)];

        Arc ReadArc() => (ReadWindow(), ReadWindow(), reader.ReadInt32()) switch
        {
            (var span, var reach, 0) => new ElementArc(ReadElements(), span) { Reach = reach },
            (var span, _, var length) => new EphemerisArc(Ephemeris.FromBytes(reader.ReadBytes(length)), span),
        };

        OrbitalElements ReadElements() =>
            new(new DateTime(reader.ReadInt64(), DateTimeKind.Utc), Next(), Next(), Next(), Next(), Next(), Next(), Next());

        Station ReadStation() => new(Next(), Next(), Next())
        {
            MinElevationDeg = Next(),
            MaxElevationDeg = Next(),
            Refraction = reader.ReadBoolean(),
            Skyline = List(() => new LookAngles(Next(), Next())) is [_, ..] points ? new Skyline(points) : null,
        };
    }

    public byte[] ToBytes() => Written(writer =>
    {
        var hasArcs = Orbits.Any(arcs => SoleSetOf(arcs) is null);
        if (hasArcs)
        {
            writer.Write(HasArcs);
        }

        writer.Write(Orbits.Count);
        foreach (var arcs in Orbits)
        {
            if (hasArcs)
            {
                Write(writer, arcs, asKey: false);
            }
            else
            {
                Write(writer, SoleSetOf(arcs)!.Value);
            }
        }

        writer.Write(Stations.Count);
        foreach (var station in Stations)
        {
            Write(writer, station);
        }

        writer.Write(Blocks.Count);
        foreach (var block in Blocks)
        {
            Write(writer, block);
        }
    });

    private static OrbitalElements? SoleSetOf(IReadOnlyList<Arc> arcs) =>
        arcs is [ElementArc only] && only.Span == UnixWindow.Always ? only.Elements : null;

    private static UInt128 DigestOf(Action<BinaryWriter> write) => BitConverter.ToUInt128(SHA256.HashData(Written(write)));

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
    }

    private static void Write(BinaryWriter writer, IReadOnlyList<Arc> arcs, bool asKey)
    {
        writer.Write(arcs.Count);
        foreach (var arc in arcs)
        {
            Write(writer, arc.Span);
            Write(writer, arc.Reach);
            var table = arc is not EphemerisArc { Ephemeris: var ephemeris } ? []
                : asKey ? BitConverter.GetBytes(ephemeris.Digest)
                : ephemeris.ToBytes();
            writer.Write(table.Length);
            writer.Write(table);
            if (arc is ElementArc set)
            {
                Write(writer, set.Elements);
            }
        }
    }

    private static void Write(BinaryWriter writer, OrbitalElements elements)
    {
        var (epoch, motion, eccentricity, inclination, node, perigee, anomaly, drag) = elements;
        writer.Write(epoch.Ticks);
        Write(writer, motion, eccentricity, inclination, node, perigee, anomaly, drag);
    }

    private static void Write(BinaryWriter writer, UnixWindow window)
    {
        writer.Write(window.Start);
        writer.Write(window.End);
    }

    private static void Write(BinaryWriter writer, Station station)
    {
        Write(writer, station.LatitudeDeg, station.LongitudeDeg, station.AltitudeM);
        Write(writer, station.MinElevationDeg, station.MaxElevationDeg);
        writer.Write(station.Refraction);
        var points = station.Skyline?.Points ?? [];
        writer.Write(points.Count);
        foreach (var point in points)
        {
            Write(writer, point.AzimuthDeg, point.ElevationDeg);
        }
    }

    private static void Write(BinaryWriter writer, params ReadOnlySpan<double> numbers)
    {
        foreach (var number in numbers)
        {
            writer.Write(number);
        }
    }
}
