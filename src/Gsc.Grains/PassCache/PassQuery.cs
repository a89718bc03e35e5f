using System.Security.Cryptography;
using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Sky;

namespace Gsc.Grains.PassCache;

/// <summary>All that some passes follow from, and nothing else: no names, so that unlike scenarios share their work.</summary>
/// <param name="Blocks">In order, one after the other.</param>
internal sealed record PassQuery(
    IReadOnlyList<OrbitalElements> Orbits, IReadOnlyList<Station> Stations, IReadOnlyList<UnixWindow> Blocks)
{
    /// <summary>A digest of a station's place and limits, which is small however long its skyline is.</summary>
    public static UInt128 KeyOf(Station station) =>
        BitConverter.ToUInt128(SHA256.HashData(Written(writer => Write(writer, station))));

    public static PassQuery FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return new PassQuery(
            List(ReadOrbit), List(ReadStation), List(() => new UnixWindow(reader.ReadInt64(), reader.ReadInt64())));

        double Next() => reader.ReadDouble();

        T[] List<T>(Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];

        OrbitalElements ReadOrbit() =>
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
        writer.Write(Orbits.Count);
        foreach (var (epoch, motion, eccentricity, inclination, node, perigee, anomaly, drag) in Orbits)
        {
            writer.Write(epoch.Ticks);
            Write(writer, motion, eccentricity, inclination, node, perigee, anomaly, drag);
        }

        writer.Write(Stations.Count);
        foreach (var station in Stations)
        {
            Write(writer, station);
        }

        writer.Write(Blocks.Count);
        foreach (var block in Blocks)
        {
            writer.Write(block.Start);
            writer.Write(block.End);
        }
    });

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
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
