using System.Collections;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>A file that holds a list's items: a path alone, or a <c>file</c> with options beside it.</summary>
internal sealed class ListFile
{
    public const string FileKey = "file";
    public const string IncludeKey = "include";
    public const string ExcludeKey = "exclude";
    public const string ColumnsKey = "columns";
    public const string IgnoreKey = "ignore";
    public const string DefaultsKey = "defaults";

    private const string Advice = " Beside the table's 'file', 'columns' says which heading a field has, " +
        "'defaults' gives a value for every row, and 'ignore' passes headings over.";

    private static readonly FieldDescriptor Antennas = Site.Descriptor.Fields[Site.AntennasFieldNumber];

    private readonly MessageBinder _binder;
    private readonly Place _list;
    private readonly IMessage _defaults;
    private readonly ItemFilter _filter;
    private readonly TableRequest _request;

    private ListFile(ScalarNode path, MessageDescriptor type, Place list, int firstIndex, MessageBinder binder)
    {
        (Path, _defaults, _list, _binder) = (path, Dialect.Create(type), list, binder);
        _filter = new ItemFilter(Dialect.IdentityOf(type), binder);
        _request = new TableRequest { Horizon = binder.Horizon, Advice = Advice };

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
        binder.RefuseRepeats((node as MapNode)?.Entries ?? [], list, StringComparer.OrdinalIgnoreCase);
        foreach (var entry in (node as MapNode)?.Without(FileKey).Entries ?? [])
        {
            file.ReadOption(entry);
        }

        return file;
    }

    /// <summary>False where the file could not be read as a whole.</summary>
    public bool AddItems(SourceFile file, IList items, CopyBudget budget)
    {
        var defaults = new RowDefaults(_defaults, DefaultsPath, _binder.Sources);
        _request.Defaulted.UnionWith(defaults.Fields);
        var errorsBefore = _binder.Findings.ErrorCount;
        var rows = TableBinder.Read(file, _defaults.Descriptor, _binder.Findings, _request);
        if (rows is null || !budget.TrySpend((long)rows.Count * _defaults.CalculateSize(), Path.Place))
        {
            return false;
        }

        if (rows.Count == 0 && _binder.Findings.ErrorCount == errorsBefore)
        {
            _binder.Findings.Warn(new Place(File: file.Name), "The table has no rows.");
        }

        var chosen = _filter.Apply(rows, file.Name);
        chosen.ForEach(row => Add(row, file, items, defaults));
        foreach (var list in chosen.Count > 0 ? defaults.IdleLists : [])
        {
            _binder.Findings.Warn(
                _binder.Sources.Locate(DefaultsPath / list.JsonName),
                $"This is not used: every item in {file.Name} has its own {list.JsonName}. Put these values in the file.");
        }

        return true;
    }

    private void Add(Row row, SourceFile file, IList items, RowDefaults defaults)
    {
        var bands = row.Message is Site listed && defaults.Fields.Contains(Antennas) ? SiteList.TakeBands(listed) : [];
        row.AddTo(_binder.Sources, _list, items.Count, file.Name);
        if (defaults.Fields.Length > 0)
        {
            defaults.Fill(row, _list[items.Count]);
        }

        items.Add(row.Message);
        if (row.Message is Site site)
        {
            _binder.Sites.Add(site, bands);
        }
    }

    private void ReadOption(Entry entry)
    {
        var (key, values) = (entry.Key.ToLowerInvariant(), entry.Value is ListNode list ? list.Items : [entry.Value]);
        switch (key)
        {
            case DefaultsKey:
                _binder.Bind(_defaults, entry.Value, DefaultsPath);
                break;
            case IncludeKey or ExcludeKey:
                _filter.Add(entry, _list / key, excludes: key == ExcludeKey);
                break;
            case IgnoreKey when values.All(value => value is ScalarNode):
                _request.Ignored.AddRange(values.Select(value => ((ScalarNode)value).Text));
                break;
            case ColumnsKey when entry.Value is MapNode columns && columns.Entries.All(column => column.Value is ScalarNode):
                ReadColumns(columns);
                break;
            case IgnoreKey or ColumnsKey:
                var shape = key == IgnoreKey ? "a list of headings" : "a heading for each field, as in { start: Rise }";
                _binder.Refuse(entry.Place, _list / key, $"This takes {shape}.");
                break;
            default:
                var hint = Spelling.Hint(entry.Key, [IncludeKey, ExcludeKey, ColumnsKey, IgnoreKey, DefaultsKey]);
                var message = $"{Quote.Of(entry.Key)} cannot stand beside 'file'. What the items share goes under 'defaults'.";
                _binder.Refuse(entry.Place, _list, message + hint);
                break;
        }
    }

    private void ReadColumns(MapNode columns)
    {
        var layout = new TableLayout(_defaults.Descriptor);
        foreach (var (place, key, value) in columns.Entries)
        {
            // A pair that was written the other way round leaves no doubt of what it means.
            var text = ((ScalarNode)value).Text;
            var (column, heading) = layout.Find(key) is { } named ? (named, text) : (layout.Find(text), key);
            if (column is null)
            {
                var hint = Spelling.Hint(key, layout.Columns.Select(other => other.Column.Name));
                _binder.Refuse(place, _list / ColumnsKey, $"{Quote.Of(key)} is no field of these items.{hint}");
            }
            else if (!_request.Headings.TryAdd(column.Name, heading))
            {
                _binder.Refuse(place, _list / ColumnsKey, $"'{column.Name}' is given twice. Keep one of them.");
            }
        }
    }
}
