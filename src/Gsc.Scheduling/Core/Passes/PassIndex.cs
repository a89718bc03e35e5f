using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Passes;

/// <summary>All passes of a scenario, in order of satellite, then site, then start.</summary>
public sealed class PassIndex
{
    private readonly VisiblePass[] _passes;
    private readonly int _longestSeconds;

    /// <param name="passes">In any order. The index takes the array over.</param>
    public PassIndex(VisiblePass[] passes)
    {
        _passes = passes;
        HasEveryPeakElevation = true;
        foreach (ref readonly var pass in passes.AsSpan())
        {
            HasEveryPeakElevation &= pass.HasPeakElevation;
            _longestSeconds = Math.Max(_longestSeconds, pass.Window.Seconds);
        }

        for (var i = 1; i < passes.Length; i++)
        {
            if (Compare(passes[i - 1], passes[i]) > 0)
            {
                Array.Sort(passes, Compare);
                break;
            }
        }
    }

    public int Count => _passes.Length;

    public bool HasEveryPeakElevation { get; }

    public ReadOnlySpan<VisiblePass> All => _passes;

    public ref readonly VisiblePass this[int position] => ref _passes[position];

    /// <summary>The positions of one satellite's passes.</summary>
    public IEnumerable<int> PositionsOf(int satellite)
    {
        var first = FirstAtOrAfter(satellite, 0);
        return Enumerable.Range(first, FirstAtOrAfter(satellite + 1, 0) - first);
    }

    /// <summary>One satellite's passes.</summary>
    public ReadOnlySpan<VisiblePass> Of(int satellite) => All[FirstAtOrAfter(satellite, 0)..FirstAtOrAfter(satellite + 1, 0)];

    /// <summary>The position of a pass that holds a window, or failing that holds it but for some slack; or -1.</summary>
    public int Find(int satellite, int site, TimeWindow window, int slackSeconds = 0)
    {
        // A table's rows may overlap, and the pass that a booking fills is the one that it means.
        var first = FirstAtOrAfter(satellite, site, window.Start);
        for (var i = first; IsOf(i, satellite, site) && _passes[i].Start == window.Start; i++)
        {
            if (_passes[i].End == window.End)
            {
                return i;
            }
        }

        var found = -1;
        var (earliest, latest) = (window.End - slackSeconds - _longestSeconds, window.Start + slackSeconds);
        for (var i = FirstAtOrAfter(satellite, site, earliest); IsOf(i, satellite, site) && _passes[i].Start <= latest; i++)
        {
            var slack = found < 0 ? slackSeconds : 0;
            found = _passes[i].Window.Widen(slack, slack).Contains(window) ? i : found;
        }

        return found;
    }

    public static PassIndex FromBytes(ReadOnlySpan<byte> bytes) => new(MemoryMarshal.Cast<byte, VisiblePass>(bytes).ToArray());

    public byte[] ToBytes() => MemoryMarshal.AsBytes(All).ToArray();

    private static int Compare(VisiblePass a, VisiblePass b) =>
        (a.Satellite, a.Site, a.Start, a.End, a.Row).CompareTo((b.Satellite, b.Site, b.Start, b.End, b.Row));

    private bool IsOf(int position, int satellite, int site) =>
        position < Count && _passes[position].Satellite == satellite && _passes[position].Site == site;

    private int FirstAtOrAfter(int satellite, int site, int start = int.MinValue)
    {
        var (low, high) = (0, Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            ref readonly var pass = ref _passes[middle];
            var isBefore = pass.Satellite != satellite ? pass.Satellite < satellite
                : pass.Site != site ? pass.Site < site
                : pass.Start < start;
            (low, high) = isBefore ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
