using System.Text.Json;
using System.Text.RegularExpressions;

namespace Gsc.Bench;

/// <summary>Where things are, given that benchmarks run from the top of the checkout.</summary>
internal static partial class Paths
{
    /// <summary>Where the cases of <c>bench/cases</c> are written for <c>gsc</c> to read.</summary>
    public const string CaseFolder = "artifacts/cases";

    /// <summary>The program, which is built beside the benchmarks.</summary>
    public static string Gsc { get; } = Path.Combine(AppContext.BaseDirectory, "gsc.dll");

    /// <summary>A file among the public data, which is not part of the checkout.</summary>
    /// <exception cref="MissingDataException">It is not there.</exception>
    public static string Shared(string relativePath) => PublicFolder.Find(relativePath)
        ?? throw new MissingDataException($"This benchmark {PublicFolder.Advice(relativePath)}");

    /// <summary>A scenario of <c>bench/cases</c>, with its public files' paths filled in, or else one among the data.</summary>
    public static string Case(string name)
    {
        var template = $"bench/cases/{name}.yaml";
        if (!File.Exists(template))
        {
            return Shared($"cases/{name}.json");
        }

        var text = PublicPath().Replace(File.ReadAllText(template), path => JsonSerializer.Serialize(Shared(path.Result("$1"))));
        var written = Path.Combine(Directory.CreateDirectory(CaseFolder).FullName, $"{name}.yaml");
        File.WriteAllText(written, text);
        return written;
    }

    [GeneratedRegex($@"\${PublicFolder.Variable}/([\w./-]+)")]
    private static partial Regex PublicPath();
}
