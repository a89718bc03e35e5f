using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>What is known of a table besides its columns.</summary>
public sealed record TableOptions
{
    /// <summary>Headings to pass over without a warning.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>Settles the order of day and month, where no date in the table does.</summary>
    public DateRange? Horizon { get; init; }

    /// <summary>A sentence on what to do about a column that is missing or not used.</summary>
    public string Advice { get; init; } = "";
}
