using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>
/// Goes through time with a largest matching of antennas to satellites, which it changes only where it must, or to serve
/// an unmet quota. It allows nothing for set-up, and its links may be too short, so it makes both a bound and a first draft.
/// </summary>
internal sealed class MatchingSweep(QuotaModel model, Rng random)
{
    private readonly Opening[] _openings = model.Openings;
    private readonly Matching _matching = new(model);
    private readonly QuotaLedger _ledger = new(model);
    private readonly List<PlacedLink> _links = [];
    private readonly int[] _lastLinks = [.. Enumerable.Repeat(Matching.None, model.AntennaCount)];

    // Each satellite's most pressing quota: the share of the rest of its period that it needs, and the seconds.
    private readonly (double Urgency, int Seconds, int AsOf)[] _needs =
        [.. Enumerable.Repeat((0.0, 0, -1), model.SatelliteCount)];
    private int _now;

    /// <returns>In order of start, as far as it got.</returns>
    public List<PlacedLink> Run(CancellationToken interruption)
    {
        var positions = Enumerable.Range(0, _openings.Length);
        var rises = new Queue<int>(positions.OrderBy(opening => _openings[opening].Window.Start));
        var sets = new Queue<int>(positions.OrderBy(opening => _openings[opening].Window.End));
        var periodEdges =
            new Queue<int>(model.Quotas.SelectMany(quota => new[] { quota.Period.Start, quota.Period.End }).Order());
        while (sets.Count > 0 && !interruption.IsCancellationRequested)
        {
            var next = Math.Min(NextQuotaMet(), _openings[sets.Peek()].Window.End);
            next = rises.Count > 0 ? Math.Min(next, _openings[rises.Peek()].Window.Start) : next;
            next = periodEdges.Count > 0 ? Math.Min(next, Math.Max(_now, periodEdges.Peek())) : next;
            LinkUntil(next);

            Drain(sets, opening => _openings[opening].Window.End, _matching.Hide);
            Drain(rises, opening => _openings[opening].Window.Start, _matching.Show);
            Drain(periodEdges, edge => edge, _ => { });
            Rematch();
        }

        return _links;
    }

    private void Drain(Queue<int> queue, Func<int, int> timeOf, Action<int> handle)
    {
        while (queue.Count > 0 && timeOf(queue.Peek()) <= _now)
        {
            handle(queue.Dequeue());
        }
    }

    private void Rematch()
    {
        _matching.ForgetDeadEnds();
        for (var antenna = 0; antenna < model.AntennaCount; antenna++)
        {
            if (_matching.OpeningOf(antenna) == Matching.None)
            {
                _matching.Relink(antenna, Appeal);
            }
        }

        _matching.ForgetDeadEnds();
        for (var antenna = 0; antenna < model.AntennaCount; antenna++)
        {
            if (_matching.OpeningOf(antenna) is not Matching.None and var opening && NeedOf(opening).Seconds == 0
                && MayEnd(antenna))
            {
                _matching.Relink(antenna, UrgencyOf);
            }
        }
    }

    /// <summary>Unmet quotas first, then passes that have long to run, blurred by chance.</summary>
    private double Appeal(int opening) =>
        UrgencyOf(opening) is > 0 and var urgency
            ? 1 + urgency
            : SecondsLeft(opening) * (3 + random.NextDouble()) / (4.0 * int.MaxValue);

    private double UrgencyOf(int opening) => SecondsLeft(opening) >= ShortestOn(opening) ? NeedOf(opening).Urgency : 0;

    private int SecondsLeft(int opening) => _openings[opening].Window.End - _now;

    private int ShortestOn(int opening) => model.ShortestSeconds + _openings[opening].Holds[0].TurnaroundSeconds;

    /// <summary>How long an antenna has used its present opening.</summary>
    private int AgeOf(int antenna) =>
        _lastLinks[antenna] is not Matching.None and var last && _links[last].Opening == _matching.OpeningOf(antenna)
        && _links[last].Window.End == _now ? _links[last].Window.Seconds : 0;

    private bool MayEnd(int antenna) =>
        AgeOf(antenna) is var age && (age == 0 || age >= ShortestOn(_matching.OpeningOf(antenna)));

    private (double Urgency, int Seconds, int AsOf) NeedOf(int opening)
    {
        ref var need = ref _needs[_openings[opening].Satellite];
        if (need.AsOf != _now)
        {
            need = (0, 0, _now);
            foreach (var (period, quota) in model.QuotasOf(_openings[opening].Satellite).Near(new TimeWindow(_now, _now + 1)))
            {
                // A quota that can no longer be met is not worth pressing.
                var urgency = period.End > _now ? (double)_ledger.Lacking(quota) / (period.End - _now) : 0;
                need = urgency > need.Urgency && urgency <= 1 ? (urgency, _ledger.Lacking(quota), _now) : need;
            }
        }

        return need;
    }

    /// <summary>When the next link will have met its quota, and be long enough to end.</summary>
    private int NextQuotaMet()
    {
        var next = int.MaxValue;
        for (var antenna = 0; antenna < model.AntennaCount; antenna++)
        {
            if (_matching.OpeningOf(antenna) is not Matching.None and var opening
                && Math.Max(NeedOf(opening).Seconds, ShortestOn(opening) - AgeOf(antenna)) is > 0 and var seconds)
            {
                next =
                    Math.Min(next, _now + seconds + Math.Max(0, _openings[opening].Holds[0].TurnaroundSeconds - AgeOf(antenna)));
            }
        }

        return next;
    }

    private void LinkUntil(int end)
    {
        for (var antenna = 0; antenna < model.AntennaCount && end > _now; antenna++)
        {
            if (_matching.OpeningOf(antenna) is Matching.None)
            {
                continue;
            }

            var (opening, start) = (_matching.OpeningOf(antenna), _now - AgeOf(antenna));
            if (start == _now)
            {
                _lastLinks[antenna] = _links.Count;
                _links.Add(default);
            }

            // The turnaround will be cut from the link's start, so it does not count toward a quota.
            var useful = start + _openings[opening].Holds[0].TurnaroundSeconds;
            _ledger.Record(0, _openings[opening], default, new TimeWindow(Math.Clamp(useful, _now, end), end));
            _links[_lastLinks[antenna]] = new PlacedLink(opening, new TimeWindow(start, end));
        }

        _now = end;
    }
}
