using Gsc.Search.Problems;

namespace Gsc.Search.Fronts;

/// <summary>The crowding distance: the sides of the box that a member's neighbours span, and infinite at the ends.</summary>
internal sealed class Crowding
{
    private const int None = -1;

    private readonly List<Individual> _front;
    private readonly ObjectiveBox _box;

    // For each objective, the front as a doubly linked list in that objective's order.
    private readonly (int Before, int After)[][] _neighbours;

    public Crowding(List<Individual> front)
    {
        (_front, _box) = (front, ObjectiveBox.Around(front));
        _neighbours = [.. Enumerable.Range(0, _box.Least.Length).Select(Link)];
    }

    public IEnumerable<Individual> LoneliestFirst() =>
        Enumerable.Range(0, _front.Count).OrderByDescending(Distance).Select(member => _front[member]);

    /// <summary>Drops the most crowded member, one at a time, with the distances brought up to date after each.</summary>
    public IEnumerable<Individual> PruneTo(int count)
    {
        var kept = Enumerable.Range(0, _front.Count).ToList();
        while (kept.Count > count)
        {
            var crowded = kept.MinBy(Distance);
            kept.Remove(crowded);
            Array.ForEach(_neighbours, links => Unlink(links, crowded));
        }

        return kept.Select(member => _front[member]);
    }

    private static void Unlink((int Before, int After)[] links, int member)
    {
        var (before, after) = links[member];
        if (before != None)
        {
            links[before].After = after;
        }

        if (after != None)
        {
            links[after].Before = before;
        }
    }

    private (int Before, int After)[] Link(int objective)
    {
        int[] order = [None, .. Enumerable.Range(0, _front.Count).OrderBy(member => _front[member].Objectives[objective]), None];
        var links = new (int, int)[_front.Count];
        for (var place = 1; place <= _front.Count; place++)
        {
            links[order[place]] = (order[place - 1], order[place + 1]);
        }

        return links;
    }

    private double Distance(int member)
    {
        var distance = 0.0;
        for (var i = 0; i < _neighbours.Length; i++)
        {
            var (before, after) = _neighbours[i][member];
            distance += before == None || after == None
                ? double.PositiveInfinity
                : (_front[after].Objectives[i] - _front[before].Objectives[i]) / _box.Unit(i);
        }

        return distance;
    }
}
