using System.Runtime.InteropServices;

namespace Gsc.Orbits.Passes.Search;

/// <summary>Finds when a satellite is in view, by putting its track through each of a station's limits in turn.</summary>
internal sealed class ViewSearch
{
    private readonly List<Stretch> _inKeyhole = [];
    private List<Stretch> _kept = [];
    private List<Stretch> _tested = [];

    /// <summary>The stretches in view, in order. They last until the next call.</summary>
    public ReadOnlySpan<Stretch> Find(Sightline line)
    {
        _kept.Clear();
        Screen.FindCandidates(line, _kept);
        foreach (var stretch in NextRound())
        {
            new ConeSearch(line, line.Observer.SinFloor).FindAbove(stretch, _kept);
        }

        if (line.Observer.Station.Skyline is { } skyline)
        {
            foreach (var stretch in NextRound())
            {
                new SkylineSearch(line, skyline).FindAbove(stretch, _kept);
            }
        }

        if (line.Observer.SinCeiling is { } sinCeiling)
        {
            foreach (var stretch in NextRound())
            {
                KeepUnder(new ConeSearch(line, sinCeiling), stretch);
            }
        }

        return CollectionsMarshal.AsSpan(_kept);
    }

    // What the last limit kept is what the next one tests.
    private ReadOnlySpan<Stretch> NextRound()
    {
        (_tested, _kept) = (_kept, _tested);
        _kept.Clear();
        return CollectionsMarshal.AsSpan(_tested);
    }

    private void KeepUnder(ConeSearch keyhole, Stretch stretch)
    {
        _inKeyhole.Clear();
        keyhole.FindAbove(stretch, _inKeyhole);
        var first = stretch.First;
        foreach (var lost in _inKeyhole)
        {
            if (first < lost.First)
            {
                _kept.Add(new Stretch(first, lost.First - 1));
            }

            first = lost.Last + 1;
        }

        if (first <= stretch.Last)
        {
            _kept.Add(stretch with { First = first });
        }
    }
}
