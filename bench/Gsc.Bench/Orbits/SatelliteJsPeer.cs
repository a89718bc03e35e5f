using System.Diagnostics;
using System.Text.Json;

namespace Gsc.Bench.Orbits;

/// <summary>
/// The WebAssembly bulk propagator of satellite.js, on one thread: a day of Starlink positions, a minute apart.
/// </summary>
internal sealed record SatelliteJsPeer(double Seconds, double PositionsPerSecond)
{
    public const string Catalogue = "data/elements/active-2024-09-24.txt";

    private const string Folder = "artifacts/satellite-js";

    /// <summary>Installs the peer where it is missing, and gives the best of two runs.</summary>
    public static async Task<SatelliteJsPeer> MeasureAsync()
    {
        string[] peer = ["bench/peers/satellite-js.mjs", Folder, Paths.Shared(Catalogue)];
        if (!Directory.Exists(Path.Combine(Folder, "node_modules", "satellite.js")))
        {
            await OutputOfAsync("npm", "install", "--prefix", Directory.CreateDirectory(Folder).FullName, "satellite.js@7.1.0");
        }

        SatelliteJsPeer[] runs = [await RunAsync(peer), await RunAsync(peer)];
        return runs.MinBy(run => run.Seconds)!;
    }

    private static async Task<SatelliteJsPeer> RunAsync(string[] peer) =>
        JsonSerializer.Deserialize<SatelliteJsPeer>(await OutputOfAsync("node", peer), JsonSerializerOptions.Web)!;

    private static async Task<string> OutputOfAsync(string program, params string[] arguments)
    {
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true })!;
        var output = await process.StandardOutput.ReadToEndAsync();
        await process.WaitForExitAsync();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{program} exited with {process.ExitCode}.");
    }
}
