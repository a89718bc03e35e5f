using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Gsc.Orbits.Elements.Omm;

/// <summary>OMM as JSON objects: in a list, alone, one to a line, or inside a wrapper. Numbers may be strings.</summary>
internal static partial class OmmJson
{
    private static readonly JsonReaderOptions Options =
        new() { AllowMultipleValues = true, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static void Read(string text, ElementFile file)
    {
        var bytes = Encoding.UTF8.GetBytes(NotANumber().Replace(text, "$1null"));
        var reader = new Utf8JsonReader(bytes, Options);
        var open = new Stack<OmmRecord>();
        var (line, counted, keyword) = (1, 0, (string?)null);
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                switch (reader.TokenType)
                {
                    case JsonTokenType.StartObject:
                        open.Push(new OmmRecord(line));
                        break;
                    case JsonTokenType.EndObject:
                        open.Pop().AddTo(file);
                        break;
                    case JsonTokenType.String when keyword is not null:
                        open.Peek().Set(keyword, reader.GetString()!, line);
                        break;
                    case JsonTokenType.Number when keyword is not null:
                        open.Peek().Set(keyword, Encoding.UTF8.GetString(reader.ValueSpan), line);
                        break;
                }

                keyword = reader.TokenType == JsonTokenType.PropertyName ? OmmRecord.KeywordOf(reader.GetString()!) : null;
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // The second kind comes from a string whose escapes spell no text.
            var where = error is JsonException { LineNumber: { } index, BytePositionInLine: { } column }
                ? (Line: (int)index + 1, Words: $" at column {column + 1}")
                : (Line: line, Words: "");
            var record = open.TryPeek(out var unfinished) ? unfinished : new OmmRecord(line);
            record.Reject(where.Line, $"The JSON is broken or cut off{where.Words}, and nothing after that was read.");
            record.AddTo(file);
        }
    }

    // Python writes these for missing values, though JSON has no such words.
    [GeneratedRegex("""(":\s*)(NaN|-?Infinity)(?=\s*[,}])""")]
    private static partial Regex NotANumber();
}
