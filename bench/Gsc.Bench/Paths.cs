namespace Gsc.Bench;

/// <summary>Where things are, given that benchmarks run from the top of the checkout.</summary>
internal static class Paths
{
    /// <summary>The program, which is built beside the benchmarks.</summary>
    public static string Gsc { get; } = Path.Combine(AppContext.BaseDirectory, "gsc.dll");

    /// <summary>A file among the public cases, data and peers, which are not part of the checkout.</summary>
    public static string Shared(string relativePath)
    {
        var path = Path.GetFullPath(Path.Combine(Environment.GetEnvironmentVariable("GSC_DATA") ?? "../shared", relativePath));
        return Path.Exists(path)
            ? path
            : throw new FileNotFoundException($"This benchmark needs {relativePath} in the folder GSC_DATA. See docs/data.md.");
    }
}
