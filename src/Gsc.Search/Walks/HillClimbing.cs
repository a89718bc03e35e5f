using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>
/// Keeps every move that is no worse. The contact-planning study of Zucchelli et al. found that equal moves must be
/// kept too, since plans lie on wide plateaus.
/// </summary>
public sealed class HillClimbing : LocalSearch
{
    private protected override void Walk(Trail trail, SearchContext context) => trail.WalkAt(() => 0, context);
}
