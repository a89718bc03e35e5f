using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>
/// Keeps every move that the neighbourhood completes, and remembers the best state met, as in the contact-planning study of
/// Zucchelli et al.
/// </summary>
public sealed class RandomWalk : LocalSearch
{
    private protected override void Walk(Trail trail, SearchContext context) =>
        trail.WalkAt(() => double.PositiveInfinity, context);
}
