namespace Gsc.Text.Tables;

/// <summary>A cursor over rows of cells, before anything is known of what they mean.</summary>
internal abstract class Grid
{
    /// <summary>The current row's cells, trimmed. The list is reused.</summary>
    public List<ReadOnlyMemory<char>> Cells { get; } = [];

    /// <summary>The line, or the sheet's row, on which the current row starts.</summary>
    public int Line { get; protected set; }

    /// <summary>Why the current row cannot be trusted, if it cannot.</summary>
    public string? Fault { get; protected set; }

    /// <summary>What parts the cells. Null in a workbook.</summary>
    public virtual char? Delimiter => null;

    /// <summary>Whether the current row is a line of text that starts with a <c>#</c> outside quotation marks.</summary>
    public bool IsCommentedOut { get; protected set; }

    public abstract bool MoveNext();

    /// <summary>Another cursor, before the first row.</summary>
    public abstract Grid Restart();
}
