using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>Finds a booking among others, though fresh elements may have shifted it by a few seconds.</summary>
public sealed class LinkMatcher
{
    /// <summary>How far each end may shift. Fresh elements move a pass by seconds; a choice moves it by minutes.</summary>
    public const int ToleranceSeconds = 30;

    private readonly IReadOnlyList<Link> _links;
    private readonly Dictionary<(int Satellite, int Antenna, int Task, int Demand), int[]> _positions;

    public LinkMatcher(IReadOnlyList<Link> links)
    {
        _links = links;
        _positions = Enumerable.Range(0, links.Count)
            .GroupBy(i => KeyOf(links[i]))
            .ToDictionary(same => same.Key, same => same.ToArray());
    }

    public static bool AreSame(Link a, Link b) =>
        KeyOf(a) == KeyOf(b) && Math.Abs(a.Start - b.Start) <= ToleranceSeconds && Math.Abs(a.End - b.End) <= ToleranceSeconds;

    /// <summary>The position of the same booking, or -1. It allocates nothing.</summary>
    public int Find(Link link)
    {
        foreach (var position in _positions.GetValueOrDefault(KeyOf(link), []))
        {
            if (AreSame(_links[position], link))
            {
                return position;
            }
        }

        return -1;
    }

    private static (int, int, int, int) KeyOf(Link link) => (link.Satellite, link.Antenna, link.Task, link.Demand);
}
