using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Text.Tables;

/// <summary>
/// A cursor over a table's rows. A column is given by its index among the wanted ones. A typed cell is null where it is
/// empty, and where it is wrong, which is reported with its line and column.
/// </summary>
public sealed class TableReader
{
    // So many distinct errors show that the file is not what it was taken for.
    private const int MostErrors = 50;

    private readonly Header _header;
    private readonly Grid _grid;
    private readonly Conventions _conventions;
    private readonly string _file;
    private readonly IReadOnlyList<Column> _columns;
    private readonly FindingList _findings;
    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _texts =
        new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
    private readonly int _errorsBefore;

    private bool _lacksSeconds;
    private bool _hasWarnedOfHash;

    internal TableReader(Header header, string file, IReadOnlyList<Column> columns, FindingList findings, DateRange? horizon)
    {
        _errorsBefore = findings.ErrorCount;
        (_header, _file, _columns, _findings) = (header, file, columns, findings);
        (_grid, _conventions) = (header.Grid.Restart(), new Conventions(header, horizon));
    }

    /// <summary>The line, or the sheet's row, on which the current row starts.</summary>
    public int Line => _grid.Line;

    /// <summary>The current row's cell, trimmed. Empty where the table lacks the column.</summary>
    public ReadOnlySpan<char> this[int column] =>
        _header.Positions[column] is var position && (uint)position < _grid.Cells.Count ? _grid.Cells[position].Span : default;

    public bool HasColumn(int column) => _header.Positions[column] >= 0;

    /// <summary>
    /// Goes to the next row of data. Rows that are broken, or lack a required value, are reported and passed over.
    /// </summary>
    public bool MoveNext()
    {
        while (_grid.MoveNext())
        {
            if (Line <= _header.Line || Filler.Is(_grid, _header))
            {
                continue;
            }

            if (_grid.IsCommentedOut && Filler.IsProse(_grid.Cells[0].Span))
            {
                _findings.Warn(
                    new Place(File: _file, Line: Line),
                    "A row that starts with '# ' is left out. If this one is data, put its first cell in quotation marks.");
                continue;
            }

            if (_grid.IsCommentedOut && !_hasWarnedOfHash)
            {
                _hasWarnedOfHash = true;
                _findings.Warn(
                    new Place(File: _file, Line: Line),
                    "A row that starts with '#' and a name is read as data. To leave one out, put a space after the '#'.");
            }

            if (Filler.IsTotals(_grid.Cells))
            {
                _findings.Warn(new Place(File: _file, Line: Line), "This row is taken for totals, and is left out.");
                continue;
            }

            if (_findings.ErrorCount - _errorsBefore >= MostErrors)
            {
                Error(field: null, $"After {MostErrors} errors, the rest of the table was not read.");
                return false;
            }

            if (IsWhole())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Equal cells share one string, since a long table repeats a few names.</summary>
    public string Text(int column)
    {
        if (!_texts.TryGetValue(this[column], out var text))
        {
            _texts.Set.Add(text = this[column].ToString());
        }

        return Typography.Name(text);
    }

    /// <summary>In the unit of the column's quantity, whichever its heading names.</summary>
    public double? Number(int column) => this[column] is { IsEmpty: false } cell
        ? Accept(column, Numbers.Parse(cell, _conventions.MarkFor(cell))) * (_header.Factors[column] ?? 1)
        : null;

    public DateTime? Time(int column)
    {
        var cell = this[column];
        if (cell.IsEmpty)
        {
            return null;
        }

        var time = Accept(column, Times.Parse(cell) is { Succeeded: true } plain ? plain : Times.Parse(cell, _conventions.Order));
        if (_columns[column].NeedsSeconds && !_lacksSeconds && time?.Second == 0
            && LooseTimes.LacksSeconds(cell))
        {
            _lacksSeconds = true;
            _findings.Warn(
                new Place(_columns[column].Name, _file, Line),
                $"{Quote.Of(cell)} has no seconds. If a spreadsheet dropped them, this table's times are up to a minute early.");
        }

        return time;
    }

    public TimeSpan? Duration(int column)
    {
        var cell = this[column];
        return cell.IsEmpty ? null
            : _header.Factors[column] is { } unit && Numbers.Parse(cell, _conventions.MarkFor(cell)) is { Succeeded: true } amount
            ? Accept(column, Durations.Parse($"{amount.Value * unit:0.#########}s"))
            : Accept(column, Durations.Parse(cell));
    }

    /// <summary>Reports a cell of the current row.</summary>
    public void Error(int column, string message) => Error(_columns[column].Name, message);

    private void Error(string? field, string message) => _findings.ErrorInRow(new Place(field, _file, Line), message);

    private T? Accept<T>(int column, Parsed<T> parsed)
        where T : struct
    {
        if (parsed.Succeeded)
        {
            return parsed.Value;
        }

        _findings.ErrorInRow(new Place(_columns[column].Name, _file, Line), parsed.Error, inAnyColumn: true);
        return null;
    }

    private bool IsWhole()
    {
        if ((_grid.Fault ?? Overflow()) is { } fault)
        {
            Error(field: null, fault);
            return false;
        }

        var isWhole = true;
        for (var column = 0; column < _columns.Count; column++)
        {
            if (_columns[column].Required && this[column].IsEmpty)
            {
                Error(column, "The cell is empty, and every row needs a value here.");
                isWhole = false;
            }
        }

        return isWhole;
    }

    // A delimiter inside a value shifts every later cell into the wrong column.
    private string? Overflow() => _grid.Cells.Count > _header.Headings.Length
        && _grid.Cells.FindLastIndex(cell => !cell.IsEmpty) is var last && last >= _header.Headings.Length
            ? $"The row has {last + 1} cells, and the header {_header.Headings.Length}. " +
              $"Put a value that holds {(_grid.Delimiter == '\t' ? "a tab" : $"'{_grid.Delimiter}'")} in quotation marks."
            : null;
}
