using Gsc.Scheduling.Core.Openings;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>
/// Draws a demand's subjects from a small group that moves through them in order of time, and starts again at the end. All get
/// their turn, and moves that follow each other read the same part of the plan, which then stays in the processor's cache.
/// </summary>
internal sealed class SubjectTour
{
    private readonly int[] _subjects;
    private long? _draws;

    public SubjectTour(OpeningTable table, int demand, int[] subjects)
    {
        _subjects = [.. subjects];
        Array.Sort(Array.ConvertAll(subjects, OrderOf), _subjects);

        (long, int) OrderOf(int subject)
        {
            var (first, end) = table.OpeningsOf(demand, subject);
            return ((long)table[first].Window.Start + table[end - 1].Window.End, subject);
        }
    }

    public int Draw(Rng random)
    {
        if (_subjects.Length <= MoveTuning.LongestUntouredList)
        {
            return random.Pick<int>(_subjects);
        }

        _draws = _draws + 1 ?? (long)random.Next(_subjects.Length) * MoveTuning.TourDrawsPerSubject;
        var place = (_draws.Value / MoveTuning.TourDrawsPerSubject) + random.Next(MoveTuning.TourGroup);
        return _subjects[place % _subjects.Length];
    }
}
