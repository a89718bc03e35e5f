using System.IO.Enumeration;
using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>Picks a file's items by name or pattern: what <c>include</c> selects, less what <c>exclude</c> does.</summary>
internal sealed class ItemFilter(FieldDescriptor? identity, MessageBinder binder)
{
    private readonly List<(ScalarNode Pattern, Place Path, bool Excludes)> _entries = [];

    public void Add(Entry entry, Place path, bool excludes)
    {
        var patterns = entry.Value is ListNode list ? list.Items : [entry.Value];
        if (identity is null || !patterns.All(pattern => pattern is ScalarNode))
        {
            binder.Refuse(entry.Place, path, "This takes names or patterns, of items that have a name or an id.");
            return;
        }

        _entries.AddRange(patterns.Select(pattern => ((ScalarNode)pattern, path, excludes)));
    }

    public List<Row> Apply(List<Row> rows, string file)
    {
        foreach (var (idle, path, _) in _entries.Where(entry => !rows.Exists(row => Selects(entry.Pattern, row))))
        {
            var hint = Spelling.Hint(idle.Text, rows.Select(NameOf));
            binder.Refuse(idle.Place, path, $"{Quote.Of(idle.Text)} selects nothing in {file}.{hint}");
        }

        var patterns = _entries.ToLookup(entry => entry.Excludes, entry => entry.Pattern);
        return _entries.Count == 0 ? rows : rows.FindAll(row =>
            (!patterns[false].Any() || patterns[false].Any(pattern => Selects(pattern, row)))
            && !patterns[true].Any(pattern => Selects(pattern, row)));
    }

    private string NameOf(Row row) => (string)identity!.Accessor.GetValue(row.Message);

    // A site also answers to the name that it gets where two providers share one.
    private bool Selects(ScalarNode pattern, Row row) =>
        FileSystemName.MatchesSimpleExpression(pattern.Text.Trim().Replace(@"\", @"\\"), NameOf(row), ignoreCase: false)
        || (row.Message is Site site && pattern.Text.Trim() == SiteList.WithProvider(site));
}
