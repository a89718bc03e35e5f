using System.Text;
using System.Text.Json;
using Gsc.Text.Findings;

namespace Gsc.Formats.Documents;

/// <summary>Builds the tree of a JSON text. Comments and trailing commas are allowed.</summary>
internal ref struct JsonTree
{
    private readonly ReadOnlySpan<byte> _utf8;
    private Utf8JsonReader _reader;
    private Place _place;
    private int _counted;

    private JsonTree(ReadOnlySpan<byte> utf8, string file)
    {
        _utf8 = utf8;
        _place = new Place(File: file, Line: 1);
        _reader = new Utf8JsonReader(utf8, new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = Document.DeepestNesting,
        });
    }

    /// <exception cref="BadInputException">The syntax is broken.</exception>
    public static Node Parse(string text, string file)
    {
        var tree = new JsonTree(Encoding.UTF8.GetBytes(text), file);
        try
        {
            tree.Advance();
            var root = tree.ReadNode();
            tree.Advance();
            return root;
        }
        catch (JsonException error)
        {
            var cause = error.Message.Split(" LineNumber:")[0];
            var place = new Place(File: file, Line: (int)(error.LineNumber ?? 0) + 1);
            throw new BadInputException(place, $"This is not valid JSON. {cause}");
        }
        catch (InvalidOperationException)
        {
            throw new BadInputException(tree._place, "This is not valid JSON. A \\u escape gives half of a character.");
        }
    }

    private JsonTokenType Advance()
    {
        _reader.Read();
        var start = Math.Max(_counted, (int)_reader.TokenStartIndex);
        _place = _place with { Line = _place.Line + _utf8[_counted..start].Count((byte)'\n') };
        _counted = start;
        return _reader.TokenType;
    }

    private Node ReadNode() => _reader.TokenType switch
    {
        JsonTokenType.StartObject => ReadMap(),
        JsonTokenType.StartArray => ReadList(),
        JsonTokenType.Null => new NullNode(_place),
        JsonTokenType.String => new ScalarNode(_place, _reader.GetString()!),
        _ => new ScalarNode(_place, Encoding.UTF8.GetString(_reader.ValueSpan)),
    };

    private MapNode ReadMap()
    {
        var (place, entries) = (_place, new List<Entry>());
        while (Advance() != JsonTokenType.EndObject)
        {
            var (keyPlace, key) = (_place, _reader.GetString()!);
            Advance();
            entries.Add(new Entry(keyPlace, key, ReadNode()));
        }

        return new MapNode(place, entries);
    }

    private ListNode ReadList()
    {
        var (place, items) = (_place, new List<Node>());
        while (Advance() != JsonTokenType.EndArray)
        {
            items.Add(ReadNode());
        }

        return new ListNode(place, items);
    }
}
