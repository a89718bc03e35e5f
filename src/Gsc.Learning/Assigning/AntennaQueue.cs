using System.Runtime.InteropServices;
using Gsc.Learning.Tensors;

namespace Gsc.Learning.Assigning;

/// <summary>The offers that one antenna can still take. An array's offers queue at its first antenna.</summary>
/// <param name="offers">The most profitable first.</param>
internal sealed class AntennaQueue(int antenna, int[] offers, Contention contention)
{
    private readonly List<int> _open = [];
    private readonly Predicate<int> _isClosed = offer => !contention.IsOpen(offer);

    public int Antenna => antenna;

    public int LastTaken { get; set; } = Operations.NoRow;

    public double OpenShare => (double)_open.Count / offers.Length;

    /// <summary>All that a step looks at, which bounds its cost.</summary>
    public ReadOnlySpan<int> Shortlist =>
        CollectionsMarshal.AsSpan(_open)[..Math.Min(_open.Count, LearningTuning.LongestShortlist)];

    public void Reset()
    {
        _open.Clear();
        _open.AddRange(offers);
        LastTaken = Operations.NoRow;
    }

    public void DropClosed() => _open.RemoveAll(_isClosed);
}
