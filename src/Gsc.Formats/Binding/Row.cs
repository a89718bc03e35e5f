using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Text.Findings;

namespace Gsc.Formats.Binding;

/// <summary>An item that was read from a file of many, and the lines that it came from.</summary>
internal sealed class Row(IMessage message, int line)
{
    // A bit for each field that the file gave, since a message cannot tell a given zero from none.
    private ulong _given;
    private List<FieldDescriptor[]>? _givenNested;
    private (FieldDescriptor Field, List<int> Lines)? _parts;

    public IMessage Message => message;

    public int Line => line;

    /// <summary>Whether a value could not be read, so that a validator's errors about the item would be echoes.</summary>
    public bool IsDamaged { get; set; }

    public bool HasParts => _parts is not null;

    /// <summary>Whether the file gave a value for the field at the end of a route, or for one inside it.</summary>
    public bool Gives(FieldDescriptor[] route) => route is [var field]
        ? (_given & (1UL << field.Index)) != 0
        : _givenNested is not null && _givenNested.Exists(given => given.Take(route.Length).SequenceEqual(route));

    public void MarkGiven(params FieldDescriptor[] route)
    {
        _given |= 1UL << route[0].Index;
        if (route.Length > 1)
        {
            (_givenNested ??= []).Add(route);
        }
    }

    /// <summary>Notes the line of the next item in the list that further rows add to, such as a request's windows.</summary>
    public void AddPart(FieldDescriptor list, int partLine)
    {
        _parts ??= (list, []);
        _parts.Value.Lines.Add(partLine);
    }

    public void AddTo(SourceMap sources, Place list, int index, string file)
    {
        sources.AddRow(list, index, file, line);
        if (IsDamaged)
        {
            sources.MarkFailed(list[index]);
        }

        if (_parts is var (field, lines))
        {
            foreach (var (position, partLine) in lines.Index())
            {
                sources.AddRow(list[index] / field.JsonName, position, file, partLine);
            }
        }
    }
}
