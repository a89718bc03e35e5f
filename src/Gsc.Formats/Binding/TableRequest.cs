using Google.Protobuf.Reflection;
using Gsc.Text.Values;

namespace Gsc.Formats.Binding;

/// <summary>What a document says of a table that it names.</summary>
internal sealed record TableRequest
{
    /// <summary>By the name of a column, the heading that it has in this table.</summary>
    public Dictionary<string, string> Headings { get; } = [];

    /// <summary>Headings to pass over without a warning.</summary>
    public List<string> Ignored { get; init; } = [];

    /// <summary>Fields that have a default, and so need no column.</summary>
    public HashSet<FieldDescriptor> Defaulted { get; } = [];

    public DateRange? Horizon { get; init; }

    /// <summary>What the user can do about a column that is missing or not used.</summary>
    public string Advice { get; init; } = "";
}
