using System.Reflection;

namespace Gsc.Report;

/// <summary>The scripts and styles that the reports and the server's page share, by paths such as <c>ui/dom.js</c>.</summary>
public static class ReportAssets
{
    public static IReadOnlyDictionary<string, string> All { get; } = Load(typeof(ReportAssets).Assembly, "Assets/");

    /// <summary>Every style sheet, as one.</summary>
    public static string Styles { get; } = string.Concat(
        All.Keys.Where(path => path.EndsWith(".css", StringComparison.Ordinal)).Order(StringComparer.Ordinal).Select(Read));

    public static string Read(string path) => All[path];

    /// <summary>The text of each resource that an assembly embeds under a folder, by its path there.</summary>
    public static IReadOnlyDictionary<string, string> Load(Assembly assembly, string folder)
    {
        var assets = new Dictionary<string, string>();
        foreach (var name in assembly.GetManifestResourceNames().Where(name => name.StartsWith(folder, StringComparison.Ordinal)))
        {
            // A browser hashes a script with line feeds only, and a build on Windows names resources with backslashes.
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            assets[name[folder.Length..].Replace('\\', '/')] = reader.ReadToEnd().ReplaceLineEndings("\n");
        }

        return assets;
    }
}
