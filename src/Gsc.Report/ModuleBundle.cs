using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace Gsc.Report;

/// <summary>
/// Joins JavaScript modules into one script, since a page on disk cannot import any. Each keeps its own scope.
/// They may use <c>import { a, b } from './path.js';</c> on one line, and <c>export</c> before a declaration.
/// </summary>
internal sealed partial class ModuleBundle
{
    private static readonly ConcurrentDictionary<string, string> ByEntry = [];

    private readonly StringBuilder _script = new("\nconst modules = {};\n");
    private readonly HashSet<string> _added = [];

    public static string Of(string entryModule) => ByEntry.GetOrAdd(entryModule, static entry =>
    {
        var bundle = new ModuleBundle();
        bundle.Add(entry);
        return bundle._script.ToString();
    });

    private static string Resolve(string importer, string relativePath) =>
        new Uri(new Uri($"assets://root/{importer}"), relativePath).AbsolutePath[1..];

    [GeneratedRegex(@"^import (?<names>\{[^}]*\}) from '(?<path>[^']+)';$", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"^export (?<declaration>(?:(?:async )?function\*?|const|class) (?<name>\w+))", RegexOptions.Multiline)]
    private static partial Regex Export();

    private void Add(string path)
    {
        if (!_added.Add(path))
        {
            return;
        }

        var source = Import().Replace(ReportAssets.Read(path), import =>
        {
            var imported = Resolve(path, import.Groups["path"].Value);
            Add(imported);
            return $"const {import.Groups["names"].Value} = modules['{imported}'];";
        });
        var exports = string.Join(", ", Export().Matches(source).Select(export => export.Groups["name"].Value));
        _script.Append($"modules['{path}'] = await (async () => {{\n")
            .Append(Export().Replace(source, "${declaration}"))
            .Append($"return {{ {exports} }};\n}})();\n");
    }
}
