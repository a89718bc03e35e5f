namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>Choose the columns that are worth most together, within the limits of every row.</summary>
/// <param name="Worths">For each column. The solver's steps suit worths of about 1.</param>
/// <param name="ShortfallPenalty">What each column that is missing from a row's least takes off the total.</param>
internal sealed record PackingProblem(float[] Worths, RowSet[] RowSets, float ShortfallPenalty = 0)
{
    public int ColumnCount => Worths.Length;
}
