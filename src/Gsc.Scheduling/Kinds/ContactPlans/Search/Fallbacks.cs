using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>Keeps a board's robustness. Only the satellites whose passes a change came near are counted again.</summary>
internal sealed class Fallbacks
{
    private readonly CandidateTable _table;
    private readonly ContactBoard _board;
    private readonly Conflicts _conflicts;
    private readonly int _influenceSeconds;
    private readonly int[] _movable;
    private readonly bool[] _isStale;
    private readonly Stack<int> _stale;
    private int _total;

    public Fallbacks(CandidateTable table, ContactBoard board, Conflicts conflicts)
    {
        (_table, _board, _conflicts) = (table, board, conflicts);
        _influenceSeconds = table.All.Select(candidate => candidate.Seconds).DefaultIfEmpty().Max()
            + table.Antennas.Select(antenna => antenna.ReachSeconds).DefaultIfEmpty().Max();
        _movable = new int[table.Limits.Length];
        _isStale = [.. _movable.Select(_ => true)];
        _stale = new Stack<int>(Enumerable.Range(0, _movable.Length));
        board.Toggled += Notice;
    }

    public double Robustness()
    {
        while (_stale.TryPop(out var satellite))
        {
            var movable = CountMovable(satellite);
            _total += movable - _movable[satellite];
            (_movable[satellite], _isStale[satellite]) = (movable, false);
        }

        return (double)_total / Math.Max(1, _board.Contacts);
    }

    private void Notice(int position)
    {
        var (all, run) = (_table.All, _table.OfSite[_table.All[position].Site]);
        var first = position;
        while (first > run.From && all[first - 1].Start + _influenceSeconds > all[position].Start)
        {
            first--;
        }

        for (var near = first; near < run.To && all[near].Start <= all[position].Start + _influenceSeconds; near++)
        {
            if (!_isStale[all[near].Satellite])
            {
                _isStale[all[near].Satellite] = true;
                _stale.Push(all[near].Satellite);
            }
        }
    }

    private int CountMovable(int satellite)
    {
        var (movable, before, contact) = (0, -1, _board.From(satellite, _table.OfSatellite[satellite].From));
        while (contact >= 0)
        {
            var after = _board.From(satellite, _table.All[contact].Rank + 1);
            movable += !_table.IsHistory(_table.All[contact]) && CanMove(_table.All[contact], before, after) ? 1 : 0;
            (before, contact) = (contact, after);
        }

        return movable;
    }

    private bool CanMove(in Candidate contact, int before, int after)
    {
        var (all, limits, run) = (_table.All, _table.Limits[contact.Satellite], _table.OfSatellite[contact.Satellite]);
        var (from, earliest) = before < 0 ? (run.From, 0) : (all[before].Rank + 1, all[before].End + limits.MinGapSeconds);
        var (to, latest) = after < 0 ? (run.To, int.MaxValue) : (all[after].Rank, all[after].Start - limits.MinGapSeconds);
        for (var rank = from; rank < to; rank++)
        {
            ref readonly var other = ref all[_table.BySatellite[rank]];
            var day = Days.Of(other.Start);
            if (other.Site != contact.Site && other.Start >= earliest && other.End <= latest
                && _board.ContactsOn(contact.Satellite, day) - (day == Days.Of(contact.Start) ? 1 : 0) < limits.MaxPerDay
                && _conflicts.FreeAntenna(_table.BySatellite[rank]) != Link.None)
            {
                return true;
            }
        }

        return false;
    }
}
