using System.Text.RegularExpressions;
using Gsc.Text.Findings;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Gsc.Formats.Documents;

/// <summary>Builds the tree of a YAML text, with its aliases and merge keys resolved.</summary>
internal sealed partial class YamlTree
{
    // An alias shares its anchor's nodes, but binding copies them: a few lines could stand for gigabytes.
    private const long MostRepeatedWeight = 20_000_000;
    private const int NodeWeight = 50;

    private readonly Parser _parser;
    private readonly string _file;
    private readonly Dictionary<AnchorName, (Node Node, long Weight, int Height)> _anchors = [];
    private long _weight;
    private long _repeatedWeight;
    private int _deepest;

    private YamlTree(string text, string file) => (_parser, _file) = (new Parser(new StringReader(text)), file);

    private Place Here => new(File: _file, Line: (int)(_parser.Current?.Start.Line ?? 1));

    /// <exception cref="BadInputException">The text is empty, or its syntax is broken.</exception>
    public static Node Parse(string text, string file)
    {
        // Text copied from a web page has no-break spaces where YAML needs plain ones.
        text = text.Contains('\u00A0') ? Layout().Replace(text, layout => layout.Value.Replace('\u00A0', ' ')) : text;
        var tree = new YamlTree(text, file);
        try
        {
            return tree.ReadDocument();
        }
        catch (YamlException error)
        {
            var place = new Place(File: file, Line: (int)error.End.Line);
            throw new BadInputException(place, $"This is not valid YAML. {error.Message}{Advice(text, place.Line)}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            // The parser has no message of its own for some brackets and escapes.
            throw new BadInputException(tree.Here, "This is not valid YAML. Look for an unclosed bracket or quote near here.");
        }
    }

    private static string Advice(string text, int lineNumber)
    {
        var lines = text.Split('\n').Skip(lineNumber - 1).Take(2).ToList();
        return lines.Exists(line => line.TrimStart(' ').StartsWith('\t')) ? " Indent with spaces: YAML allows no tabs there."
            : lines.Exists(line => line.Contains('*') || line.Contains('\\')) ? " Put a value with * or \\ in single quotes."
            : "";
    }

    private Node ReadDocument()
    {
        _parser.Consume<StreamStart>();
        var root = _parser.TryConsume<DocumentStart>(out _) ? ReadNode(depth: 0) : null;
        if (root is null or NullNode)
        {
            throw new BadInputException(new Place(File: _file), "The file is empty.");
        }

        while (_parser.TryConsume<DocumentEnd>(out _) && _parser.TryConsume<DocumentStart>(out _))
        {
            if (ReadNode(depth: 0) is not NullNode and var second)
            {
                throw new BadInputException(second.Place, "A second document starts here. Remove the '---' above it.");
            }
        }

        return root;
    }

    private Node ReadNode(int depth)
    {
        if (_parser.Accept<AnchorAlias>(out var alias))
        {
            return Repeat(alias, depth);
        }

        var (place, weightBefore, deepestBefore) = (Here, _weight, _deepest);
        _deepest = Allowed(depth);
        var opening = _parser.Consume<NodeEvent>();
        Node node = opening switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new NullNode(place),
            Scalar scalar => new ScalarNode(place, scalar.Value),
            SequenceStart => ReadList(place, depth + 1),
            _ => ReadMap(place, depth + 1),
        };
        _weight += NodeWeight + (node is ScalarNode text ? text.Text.Length : 0);
        if (!opening.Anchor.IsEmpty)
        {
            _anchors[opening.Anchor] = (node, _weight - weightBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private int Allowed(int depth) => depth <= Document.DeepestNesting
        ? depth
        : throw new BadInputException(Here, $"Lists and maps are nested more than {Document.DeepestNesting} deep.");

    private Node Repeat(AnchorAlias alias, int depth)
    {
        if (!_anchors.TryGetValue(alias.Value, out var anchor))
        {
            throw new BadInputException(
                Here, $"{Quote.Of($"*{alias.Value}")} refers to no anchor above. If it is a pattern, put it in quotes.");
        }

        _deepest = Math.Max(_deepest, Allowed(depth + anchor.Height));
        _weight += anchor.Weight;
        if ((_repeatedWeight += anchor.Weight) > MostRepeatedWeight)
        {
            throw new BadInputException(Here, "The file's aliases repeat too much to be read. Put long lists in tables.");
        }

        _parser.MoveNext();
        return anchor.Node;
    }

    private ListNode ReadList(Place place, int depth)
    {
        var items = new List<Node>();
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth));
        }

        return new ListNode(place, items);
    }

    private MapNode ReadMap(Place place, int depth)
    {
        var (entries, merged) = (new List<Entry>(), new List<Entry>());
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var keyPlace = Here;
            var key = ReadNode(depth) as ScalarNode
                ?? throw new BadInputException(keyPlace, "A key must be plain text. Quote a value that starts with a brace.");
            var value = ReadNode(depth);
            var sources = value is ListNode list ? list.Items : [value];
            if (key.Text == "<<" && sources.All(source => source is MapNode))
            {
                merged.AddRange(sources.Cast<MapNode>().SelectMany(source => source.Entries));
            }
            else
            {
                entries.Add(new Entry(keyPlace, key.Text, value));
            }
        }

        var keys = entries.Select(entry => entry.Key).ToHashSet();
        entries.AddRange(merged.Where(entry => keys.Add(entry.Key)));
        return new MapNode(place, entries);
    }

    [GeneratedRegex(@"^[ \u00A0-]+|\u00A0?[:,]\u00A0", RegexOptions.Multiline)]
    private static partial Regex Layout();
}
