namespace Gsc.Text.Tables;

/// <summary>The rows of CSV text. Cells are slices of the text, so a million rows allocate nothing.</summary>
internal sealed class DelimitedGrid(string text, char delimiter) : Grid
{
    private int _position;
    private int _nextLine = 1;

    public override char? Delimiter => delimiter;

    public override Grid Restart() => new DelimitedGrid(text, delimiter);

    public override bool MoveNext()
    {
        if (_position >= text.Length)
        {
            return false;
        }

        Cells.Clear();
        (Line, Fault) = (_nextLine, null);
        var isBare = text.AsSpan(_position).TrimStart(' ') is ['#', ..];
        do
        {
            Cells.Add(FormulaGuard.Remove(ReadCell().Trim()).Trim());
        }
        while (Skip(delimiter));

        IsCommentedOut = isBare && !FailedFormulas.IsResult(Cells[0].Span);
        Skip('\r');
        Skip('\n');
        _nextLine++;
        return true;
    }

    private ReadOnlyMemory<char> ReadCell()
    {
        while (Skip(' '))
        {
        }

        if (!Skip('"'))
        {
            return ReadBare();
        }

        var quoted = ReadQuoted();
        var rest = ReadBare();
        return rest.Span.IsWhiteSpace() ? quoted : string.Concat(quoted.Span, rest.Span).AsMemory();
    }

    private ReadOnlyMemory<char> ReadBare()
    {
        var rest = text.AsMemory(_position);
        var length = rest.Span.IndexOfAny(delimiter, '\r', '\n');
        var cell = length < 0 ? rest : rest[..length];
        _position += cell.Length;
        return cell;
    }

    private ReadOnlyMemory<char> ReadQuoted()
    {
        var start = _position;
        do
        {
            var quote = text.IndexOf('"', _position);
            if (quote < 0)
            {
                Fault = "A quotation mark opens a cell and is never closed. Close it, or remove it.";
                _position = start;
                return default;
            }

            _position = quote + 1;
        }
        while (Skip('"'));

        var cell = text.AsMemory(start, _position - 1 - start);
        _nextLine += cell.Span.Count('\n');
        return cell.Span.Contains('"') ? cell.ToString().Replace("\"\"", "\"").AsMemory() : cell;
    }

    private bool Skip(char expected)
    {
        var found = _position < text.Length && text[_position] == expected;
        _position += found ? 1 : 0;
        return found;
    }
}
