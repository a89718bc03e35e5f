using System.Collections;
using System.IO.Enumeration;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>A file that holds a list's items: a path alone, or <c>{ file, include, defaults }</c>.</summary>
internal sealed class ListFile
{
    public const string FileKey = "file";
    public const string IncludeKey = "include";
    public const string DefaultsKey = "defaults";

    private readonly MessageBinder _binder;
    private readonly Place _list;
    private readonly IMessage _defaults;
    private readonly List<ScalarNode> _include = [];

    private ListFile(ScalarNode path, MessageDescriptor type, Place list, int firstIndex, MessageBinder binder)
    {
        (Path, _defaults, _list, _binder) = (path, Dialect.Create(type), list, binder);

        // Several files can add to one list, each with defaults of its own.
        DefaultsPath = (firstIndex == 0 ? list : list[firstIndex]) / DefaultsKey;
    }

    public ScalarNode Path { get; }

    private Place DefaultsPath { get; }

    /// <param name="alone">Whether the node is the field's whole value. In a list, a bare word is more likely a slip.</param>
    public static bool IsNamedBy(Node node, bool alone) => node switch
    {
        ScalarNode scalar => alone || System.IO.Path.HasExtension(scalar.Text),
        MapNode map => map[FileKey] is not null,
        _ => false,
    };

    /// <summary>Null, with an error, where no path is given.</summary>
    public static ListFile? Read(Node node, MessageDescriptor type, Place list, int firstIndex, MessageBinder binder)
    {
        if ((node is MapNode named ? named[FileKey] : node) is not ScalarNode path)
        {
            binder.Refuse(node.Place, list / FileKey, "The path of a file is needed.");
            return null;
        }

        var file = new ListFile(path, type, list, firstIndex, binder);
        foreach (var entry in (node as MapNode)?.Without(FileKey).Entries ?? [])
        {
            file.ReadOption(entry);
        }

        return file;
    }

    /// <summary>False where the file could not be read as a whole.</summary>
    public bool AddItems(SourceFile file, IList items, CopyBudget budget)
    {
        var isSites = _defaults is Site;
        var rows = isSites && Document.IsJson(file)
            ? GeoJsonSites.Read(file, _binder.Findings)
            : TableBinder.Read(file, _defaults.Descriptor, _binder.Findings);
        if (rows is null || !budget.TrySpend((long)rows.Count * _defaults.CalculateSize(), Path.Place))
        {
            return false;
        }

        var fields = _defaults.Descriptor.Fields.InDeclarationOrder();
        var defaults = fields.Where(field => FieldValues.IsSet(_defaults, field)).ToArray();
        foreach (var row in Included(rows, file))
        {
            row.AddTo(_binder.Sources, _list, items.Count, file.Name);
            foreach (var field in defaults)
            {
                if (!row.Gives(field))
                {
                    FieldValues.Copy(_defaults, row.Message, field);
                    _binder.Sources.AddCopy(_list[items.Count] / field.JsonName, DefaultsPath / field.JsonName);
                }
            }

            items.Add(row.Message is Site site ? WithNamedAntennas(site) : row.Message);
        }

        return true;
    }

    // Lists of stations seldom name antennas, and defaults cannot, since each name must be unique.
    private static Site WithNamedAntennas(Site site)
    {
        if (site.Antennas.Count == 0)
        {
            site.Antennas.Add(new Antenna());
        }

        foreach (var (position, antenna) in site.Antennas.Index())
        {
            antenna.Name = antenna.Name == "" ? $"{site.Name}-{position + 1}" : antenna.Name;
        }

        return site;
    }

    private void ReadOption(Entry entry)
    {
        var patterns = entry.Value is ListNode list ? list.Items : [entry.Value];
        if (entry.Is(DefaultsKey))
        {
            _binder.Bind(_defaults, entry.Value, DefaultsPath);
        }
        else if (!entry.Is(IncludeKey))
        {
            var hint = Spelling.Hint(entry.Key, [IncludeKey, DefaultsKey]);
            var message = $"{Quote.Of(entry.Key)} cannot stand beside 'file'. What the items share goes under 'defaults'.";
            _binder.Refuse(entry.Place, _list, message + hint);
        }
        else if (Dialect.IdentityOf(_defaults.Descriptor) is null || !patterns.All(pattern => pattern is ScalarNode))
        {
            _binder.Refuse(entry.Place, _list / IncludeKey, "This takes names or patterns, of items that have a name or an id.");
        }
        else
        {
            _include.AddRange(patterns.Cast<ScalarNode>());
        }
    }

    private List<Row> Included(List<Row> rows, SourceFile file)
    {
        if (_include.Count == 0)
        {
            return rows;
        }

        var identity = Dialect.IdentityOf(_defaults.Descriptor)!.Accessor;
        var names = rows.ConvertAll(row => (string)identity.GetValue(row.Message));
        foreach (var idle in _include.Where(pattern => !names.Exists(name => Matches(pattern, name))))
        {
            var hint = Spelling.Hint(idle.Text, names);
            _binder.Refuse(idle.Place, _list / IncludeKey, $"{Quote.Of(idle.Text)} selects nothing in {file.Name}.{hint}");
        }

        return [.. rows.Where((_, position) => _include.Exists(pattern => Matches(pattern, names[position])))];

        static bool Matches(ScalarNode pattern, string name) =>
            FileSystemName.MatchesSimpleExpression(pattern.Text.Trim().Replace(@"\", @"\\"), name, ignoreCase: false);
    }
}
