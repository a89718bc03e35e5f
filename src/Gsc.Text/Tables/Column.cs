namespace Gsc.Text.Tables;

/// <summary>A column that a reader looks for. Its heading may be in any case, with any spaces and punctuation.</summary>
/// <param name="Required">Whether a table without the column, or a row without a value in it, is an error.</param>
public sealed record Column(string Name, bool Required = false)
{
    /// <summary>Other headings that mean the same, such as <c>lat</c>. The name itself wins where a table has both.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>
    /// Whether the heading may end in a unit of time, as in <c>Duration (min)</c>, which then applies to bare numbers.
    /// </summary>
    public bool HoldsDurations { get; init; }
}
