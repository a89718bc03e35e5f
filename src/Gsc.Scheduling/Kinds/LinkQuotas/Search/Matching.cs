using Gsc.Scheduling.Core.Openings;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>Which antenna is linked to which satellite at one moment, among the openings then in view.</summary>
internal sealed class Matching(QuotaModel model)
{
    public const int None = -1;

    private readonly Opening[] _openings = model.Openings;
    private readonly List<int>[] _inView = [.. Enumerable.Range(0, model.AntennaCount).Select(_ => new List<int>())];
    private readonly int[] _openingOfAntenna = [.. Enumerable.Repeat(None, model.AntennaCount)];
    private readonly int[] _antennaOfSatellite = [.. Enumerable.Repeat(None, model.SatelliteCount)];

    // For each antenna that a search has reached, the opening by which another antenna would take over its satellite.
    private readonly int[] _takeOvers = new int[model.AntennaCount];
    private readonly bool[] _isReached = new bool[model.AntennaCount];
    private readonly List<int> _queue = [];

    /// <summary>The opening that an antenna uses, or <see cref="None"/>.</summary>
    public int OpeningOf(int antenna) => _openingOfAntenna[antenna];

    public void Show(int opening) => _inView[AntennaOf(opening)].Add(opening);

    public void Hide(int opening)
    {
        _inView[AntennaOf(opening)].Remove(opening);
        if (_openingOfAntenna[AntennaOf(opening)] == opening)
        {
            Release(AntennaOf(opening));
        }
    }

    /// <summary>
    /// Antennas from which a search has failed are dead ends for the next, until this is called or one succeeds.
    /// </summary>
    public void ForgetDeadEnds() => Array.Clear(_isReached);

    /// <summary>
    /// Links one more of the unlinked satellites, in place of the antenna's own if it has one, by the shortest chain of
    /// handovers that starts at the antenna.
    /// </summary>
    /// <param name="appeal">Of linking an opening's satellite. One with none above zero is not linked.</param>
    public void Relink(int antenna, Func<int, double> appeal)
    {
        _queue.Clear();
        Reach(antenna, None);
        for (var i = 0; i < _queue.Count; i++)
        {
            var (best, bestAppeal) = (None, 0.0);
            foreach (var opening in _inView[_queue[i]])
            {
                if (_antennaOfSatellite[_openings[opening].Satellite] is not None and var holder)
                {
                    Reach(holder, opening);
                }
                else if (appeal(opening) is var own && own > bestAppeal)
                {
                    (best, bestAppeal) = (opening, own);
                }
            }

            if (best != None)
            {
                HandOver(best);
                ForgetDeadEnds();
                return;
            }
        }
    }

    private void Reach(int antenna, int takeOver)
    {
        if (!_isReached[antenna])
        {
            (_isReached[antenna], _takeOvers[antenna]) = (true, takeOver);
            _queue.Add(antenna);
        }
    }

    private void HandOver(int last)
    {
        for (var opening = last; opening != None; opening = _takeOvers[AntennaOf(opening)])
        {
            Release(AntennaOf(opening));
            (_openingOfAntenna[AntennaOf(opening)], _antennaOfSatellite[_openings[opening].Satellite]) =
                (opening, AntennaOf(opening));
        }
    }

    private void Release(int antenna)
    {
        if (_openingOfAntenna[antenna] is not None and var opening)
        {
            (_openingOfAntenna[antenna], _antennaOfSatellite[_openings[opening].Satellite]) = (None, None);
        }
    }

    private int AntennaOf(int opening) => _openings[opening].Antennas[0];
}
