namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>
/// What is left to decide of a request, once its history and pins are counted: whether to add nothing, or from
/// <paramref name="LeastSeconds"/> to <paramref name="MostSeconds"/> in all.
/// </summary>
/// <param name="Owner">Its satellite's position among those that have requests.</param>
/// <param name="Profit">What adding to it earns: nothing where it is served already.</param>
/// <param name="PieceSeconds">The shortest of several pieces. <see cref="Unsplit"/> where there can be only one.</param>
public readonly record struct Remainder(int Owner, double Profit, int LeastSeconds, int MostSeconds, int PieceSeconds)
{
    /// <summary>Longer than any request, and small enough to add to.</summary>
    public const int Unsplit = int.MaxValue / 4;

    /// <summary>Its openings lie together in the table, in order of start. It has none where nothing can be added.</summary>
    public int FirstOpening { get; init; }

    public int OpeningCount { get; init; }

    /// <summary>What history and pins grant it.</summary>
    public long FixedSeconds { get; init; }

    /// <summary>Whether those serve it already.</summary>
    public bool IsServed { get; init; }

    /// <summary>Whether it must be added to, because a pin grants it too little.</summary>
    public bool IsOwed { get; init; }

    public bool MaySplit => PieceSeconds != Unsplit;

    /// <summary>The shortest that any piece can be. One that stands alone need only reach the least total.</summary>
    public int ShortestSeconds => Math.Min(LeastSeconds, PieceSeconds);

    /// <summary>How long a piece can be: alone, and as one of several.</summary>
    public (int Least, int Most)[] Lengths =>
        MaySplit ? [(LeastSeconds, MostSeconds), (PieceSeconds, MostSeconds - PieceSeconds)] : [(LeastSeconds, MostSeconds)];

    public IEnumerable<int> Openings => Enumerable.Range(FirstOpening, OpeningCount);
}
