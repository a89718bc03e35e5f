using System.Diagnostics;
using System.Runtime.Intrinsics;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Propagation.Vectorised;

namespace Gsc.Bench.Orbits;

/// <remarks>Run it with DOTNET_EnableAVX512=0 to keep the 256-bit code to AVX2's instructions and sixteen registers.</remarks>
internal sealed class PropagationBenchmark : IBenchmark
{
    private const int Minutes = 1440;

    private static readonly long Start = new DateTimeOffset(2024, 9, 25, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();

    public string Name => "propagation";

    public string Summary => "SGP4 positions a second on one core, at each vector width, beside satellite.js.";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var catalogue = ElementFile.Read(await File.ReadAllTextAsync(Paths.Shared(SatelliteJsPeer.Catalogue)), "active");
        var fleet = catalogue.Sets.Where(set => set.Label.Name.StartsWith("STARLINK-", StringComparison.Ordinal))
            .Select(set => new Sgp4(set.Elements))
            .ToList();
        var peer = await SatelliteJsPeer.MeasureAsync();
        var avx512 = Vector512.IsHardwareAccelerated ? Rate(fleet, LaneWidth.Vector512) : (double?)null;
        var avx2 = Vector256.IsHardwareAccelerated ? Rate(fleet, LaneWidth.Vector256) : (double?)null;

        Console.WriteLine("| Propagator | Million positions a second | Times the peer |\n|---|--:|--:|");
        Row("satellite.js", peer.PositionsPerSecond);
        Row("Plain", Rate(fleet[..(fleet.Count / 8)], PropagatePlainly));
        Row("Portable, 128 bits", Rate(fleet, LaneWidth.Portable));
        Row("256 bits", avx2);
        Row("512 bits", avx512);
        Console.WriteLine();
        Hold("512 bits", avx512, 8);
        Hold("256 bits", avx2, 4);

        void Row(string name, double? rate) => Console.WriteLine(rate is null
            ? $"| {name} | not on this processor | |"
            : $"| {name} | {rate / 1e6:F1} | {rate / peer.PositionsPerSecond:F1} |");

        void Hold(string name, double? rate, double target)
        {
            if (rate is { } measured)
            {
                card.AtLeast($"{name}, times the peer", measured / peer.PositionsPerSecond, target);
            }
        }
    }

    private static double Rate(List<Sgp4> fleet, LaneWidth width)
    {
        var (x, y, z) = (new double[Minutes], new double[Minutes], new double[Minutes]);
        return Rate(fleet, model => VectorSgp4.Propagate(model, Start, 60, x, y, z, width));
    }

    private static void PropagatePlainly(Sgp4 model)
    {
        for (var minute = 0; minute < Minutes; minute++)
        {
            _ = model.StateAt(model.Epoch.MinutesUntil(Start + 60 * minute));
        }
    }

    // The best of three, of which the first also warms up.
    private static double Rate(List<Sgp4> fleet, Action<Sgp4> propagateDay) => Enumerable.Range(0, 3).Max(_ =>
    {
        var clock = Stopwatch.StartNew();
        fleet.ForEach(propagateDay);
        return fleet.Count * Minutes / clock.Elapsed.TotalSeconds;
    });
}
