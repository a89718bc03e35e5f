using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>
/// Chooses one satellite's best contacts between two that stay, among the passes that are free, by dynamic programming. The
/// fewest violations come first, then the most old bookings kept, then the most worth. Its state is the last contact, and
/// how many that contact's day has so far.
/// </summary>
internal sealed class ContactSequencer(ContactLimits[] limits, CadenceLedger cadence)
{
    private const int NoStep = -1;

    // The first stands for the contact before the stretch, and the last for the one after it.
    private readonly List<Choice> _choices = [];
    private Step[] _steps = [];
    private Step[] _closed = [];

    // By count: the best of the distant predecessors, and the best of all for the choice at hand.
    private Step[] _distant = [];
    private Step[] _ways = [];
    private int _satellite;
    private int _counts;

    /// <param name="fromSeconds">The end of the contact before the stretch, or 0.</param>
    public void Begin(int satellite, int fromSeconds, int firstDay)
    {
        _satellite = satellite;
        _choices.Clear();
        _choices.Add(new Choice(Opening.None, new TimeWindow(fromSeconds, fromSeconds), firstDay, default));
    }

    /// <summary>Offers a pass that keeps the least gap to both ends of the stretch. They come in order of start.</summary>
    /// <param name="energy">What booking it adds.</param>
    public void Offer(int opening, TimeWindow time, bool keepsOldBooking, double energy)
    {
        // Of one pass on several antennas, only the best counts.
        var choice = new Choice(opening, time, Days.Of(time.Start), new Outcome(0, keepsOldBooking ? -1 : 0, energy));
        if (_choices.Count == 1 || _choices[^1].Time != time)
        {
            _choices.Add(choice);
        }
        else if (choice.Outcome.IsBetterThan(_choices[^1].Outcome))
        {
            _choices[^1] = choice;
        }
    }

    /// <summary>Writes the openings to book, the last first.</summary>
    /// <param name="toSeconds">The start of the contact after the stretch, or the horizon's end.</param>
    public void Solve(int toSeconds, List<int> openings)
    {
        var own = limits[_satellite];
        _choices.Add(new Choice(Opening.None, new TimeWindow(toSeconds, toSeconds), Days.Of(toSeconds) + 1, default));
        _counts = 1 + Math.Min(_choices.Count, own.MaxPerDay < int.MaxValue ? own.MaxPerDay : own.MostNeededPerDay);
        Reset(ref _steps, _choices.Count * _counts);
        Reset(ref _closed, _choices.Count);
        Reset(ref _distant, _counts);
        Reset(ref _ways, _counts);
        _steps[0] = new Step(default, NoStep, IsReached: true);

        // Beyond this gap all predecessors are alike, so the best of them for each count is all that matters.
        var distantSeconds = Math.Max(own.MinGapSeconds, own.LongestAllowedGapSeconds + 1);
        var (near, day) = (0, _choices[0].Day);
        for (var i = 1; i < _choices.Count; i++)
        {
            var (start, isLast) = (_choices[i].Time.Start, i == _choices.Count - 1);
            if (_choices[i].Day != day)
            {
                CarryDistant(day, _choices[i].Day);
                day = _choices[i].Day;
            }

            for (; near < i && _choices[near].Time.End + distantSeconds <= start; near++)
            {
                Follow(near, day, gapViolations: 0, _distant);
            }

            for (var count = 0; count < _counts; count++)
            {
                _ways[count] = _distant[count] with { Outcome = _distant[count].Outcome.WithMore(own.MaxGapsSeconds.Length) };
            }

            for (var earlier = near; earlier < i; earlier++)
            {
                var gap = start - _choices[earlier].Time.End;
                if (earlier == 0 || isLast || gap >= own.MinGapSeconds)
                {
                    Follow(earlier, day, own.GapViolations(gap), _ways);
                }
            }

            for (var count = 0; count < _counts; count++)
            {
                Extend(i, count, _ways[count]);
            }
        }

        openings.Clear();
        for (var state = _steps[(_choices.Count - 1) * _counts].From; state >= _counts; state = _steps[state].From)
        {
            openings.Add(_choices[state / _counts].Opening);
        }
    }

    private static void Reset(ref Step[] steps, int count)
    {
        steps = steps.Length < count ? new Step[2 * count] : steps;
        Array.Clear(steps, 0, count);
    }

    private static void Improve(ref Step best, in Step rival)
    {
        if (rival.IsReached && (!best.IsReached || rival.Outcome.IsBetterThan(best.Outcome)))
        {
            best = rival;
        }
    }

    /// <summary>Books a choice after a step, on a day that has so many new contacts already.</summary>
    private void Extend(int choice, int count, in Step last)
    {
        var (day, isLast) = (_choices[choice].Day, choice == _choices.Count - 1);
        if (last.IsReached && (isLast || cadence.CountOn(_satellite, day) + count < limits[_satellite].MaxPerDay))
        {
            Improve(
                ref _steps[(choice * _counts) + (isLast ? 0 : Math.Min(count + 1, _counts - 1))],
                last with { Outcome = last.Outcome.Plus(_choices[choice].Outcome) });
        }
    }

    /// <summary>Offers a choice's states as predecessors on a day, by how many new contacts that day then has.</summary>
    private void Follow(int choice, int day, int gapViolations, Step[] ways)
    {
        var (first, own) = (choice * _counts, _choices[choice].Day);
        if (own != day)
        {
            var closed = _closed[choice].IsReached ? _closed[choice] : _closed[choice] = CloseDay(choice);
            var violations = gapViolations + ViolationsOfDays(own + 1, count: 0, day);
            Improve(ref ways[0], closed with { Outcome = closed.Outcome.WithMore(violations) });
            return;
        }

        var steps = _steps.AsSpan(first, _counts);
        for (var count = 0; count < steps.Length; count++)
        {
            if (steps[count].IsReached)
            {
                Improve(ref ways[count], new Step(steps[count].Outcome.WithMore(gapViolations), first + count, IsReached: true));
            }
        }
    }

    /// <summary>The best state in which a choice is the last of its day.</summary>
    private Step CloseDay(int choice)
    {
        var (best, day) = (default(Step), _choices[choice].Day);
        for (var (count, state) = (0, choice * _counts); count < _counts; count++, state++)
        {
            var outcome = _steps[state].Outcome.WithMore(ViolationsOfDays(day, count, day + 1));
            Improve(ref best, new Step(outcome, state, _steps[state].IsReached));
        }

        return best;
    }

    private void CarryDistant(int from, int to)
    {
        var best = default(Step);
        for (var count = 0; count < _counts; count++)
        {
            Improve(
                ref best, _distant[count] with { Outcome = _distant[count].Outcome.WithMore(ViolationsOfDays(from, count, to)) });
            _distant[count] = default;
        }

        _distant[0] = best;
    }

    /// <summary>Those of a day with so many new contacts, and of the days with none that follow it before another.</summary>
    private int ViolationsOfDays(int first, int count, int end)
    {
        var violations = 0;
        for (var day = first; day < Math.Min(end, cadence.WholeDays); day++)
        {
            violations += cadence.DayViolations(_satellite, day, cadence.CountOn(_satellite, day) + (day == first ? count : 0));
        }

        return violations;
    }

    private readonly record struct Choice(int Opening, TimeWindow Time, int Day, Outcome Outcome);

    /// <param name="From">The state before.</param>
    private readonly record struct Step(Outcome Outcome, int From, bool IsReached);

    private readonly record struct Outcome(int Violations, int Changes, double Energy)
    {
        public Outcome Plus(Outcome other) => new(Violations + other.Violations, Changes + other.Changes, Energy + other.Energy);

        public Outcome WithMore(int violations) => this with { Violations = Violations + violations };

        public bool IsBetterThan(Outcome other) => Violations != other.Violations ? Violations < other.Violations
            : Changes != other.Changes ? Changes < other.Changes
            : Energy < other.Energy;
    }
}
