namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>
/// Partition crossover. The columns that only one of two choices has fall into groups that share no row, so each group can
/// come from whichever choice does better there. The result keeps every most that both keep, and is no worse than either.
/// </summary>
internal sealed class Recombination
{
    private readonly PackingProblem _problem;
    private readonly int[] _first;
    private readonly int[] _second;

    // Each column that differs, with 1 where only the second choice has it and -1 where only the first does.
    private readonly (int Column, int Sign)[] _differences;

    // By place among the differences: a forest of the groups, and what taking the second choice's side gains.
    private readonly int[] _parents;
    private readonly double[] _gains;

    private Recombination(PackingProblem problem, int[] first, int[] second)
    {
        (_problem, _first, _second) = (problem, first, second);
        _differences =
            [.. first.Except(second).Select(column => (column, -1)), .. second.Except(first).Select(column => (column, 1))];
        _parents = [.. Enumerable.Range(0, _differences.Length)];
        _gains = Array.ConvertAll(_differences, one => (double)one.Sign * problem.Worths[one.Column]);
    }

    /// <returns>In order of column.</returns>
    public static int[] Of(PackingProblem problem, int[] first, int[] second) =>
        new Recombination(problem, first, second).Choose();

    private static int[] LoadsOf(RowSet rows, int[] choice)
    {
        var loads = new int[rows.Length];
        foreach (var column in choice)
        {
            foreach (ref var load in loads.AsSpan(rows.RowsOfColumn[column].Range))
            {
                load++;
            }
        }

        return loads;
    }

    private int[] Choose()
    {
        Array.ForEach(_problem.RowSets, Connect);
        var gainOfGroup = new double[_gains.Length];
        foreach (var (place, gain) in _gains.Index())
        {
            gainOfGroup[GroupOf(place)] += gain;
        }

        var chosen = _first.ToHashSet();
        chosen.SymmetricExceptWith(_differences.Where((_, place) => gainOfGroup[GroupOf(place)] >= 0).Select(one => one.Column));
        return [.. chosen.Order()];
    }

    /// <summary>
    /// Joins the differences that share a row, and credits one of them with the change in that row's shortfall.
    /// </summary>
    private void Connect(RowSet rows)
    {
        var (before, after) = (LoadsOf(rows, _first), LoadsOf(rows, _second));
        var least = rows.Blocks.SelectMany(block => block.Least).ToArray();
        var placeOfRow = new Dictionary<int, int>();
        for (var place = 0; place < _differences.Length; place++)
        {
            var (from, to) = rows.RowsOfColumn[_differences[place].Column];
            for (var row = from; row < to; row++)
            {
                if (placeOfRow.TryAdd(row, place))
                {
                    var mended = Math.Max(0, least[row] - before[row]) - Math.Max(0, least[row] - after[row]);
                    _gains[place] += _problem.ShortfallPenalty * mended;
                }

                _parents[GroupOf(place)] = GroupOf(placeOfRow[row]);
            }
        }
    }

    private int GroupOf(int place)
    {
        while (_parents[place] != place)
        {
            _parents[place] = _parents[_parents[place]];
            place = _parents[place];
        }

        return place;
    }
}
