using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>A column that a reader looks for. Its heading may be in any case, with any spaces and punctuation.</summary>
/// <param name="Name">In camel case, so that each of its words can be abbreviated.</param>
/// <param name="Required">Whether a table without the column, or a row without a value in it, is an error.</param>
public sealed record Column(string Name, bool Required = false)
{
    /// <summary>Other names for the same, such as <c>station</c>. The name itself wins where a table has both.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Decides which units the heading may end in, as in <c>Duration (min)</c>. Bare numbers are converted.</summary>
    public Quantity Quantity { get; init; }

    /// <summary>Whether its times are computed to the second, so that a spreadsheet's hours and minutes are a loss.</summary>
    public bool NeedsSeconds { get; init; }

    /// <summary>The heading that the user says it has, in place of any other.</summary>
    public string? Heading { get; init; }
}
