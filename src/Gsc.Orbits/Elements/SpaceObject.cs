using Gsc.Orbits.Propagation;
using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>One object of a file, with the orbit that all of its sets or segments give together.</summary>
/// <param name="Label">Its latest name, without any mark that belongs to one set alone.</param>
/// <param name="Arcs">In order of time. There is at least one.</param>
/// <param name="Place">Where its first set or segment starts.</param>
public sealed record SpaceObject(ObjectLabel Label, IReadOnlyList<Arc> Arcs, Place Place)
{
    /// <summary>Each name that the file has for it.</summary>
    public required IReadOnlyList<string> Names { get; init; }

    /// <summary>What a user of this object should know of how its parts were put together.</summary>
    public IReadOnlyList<(Place Place, string Message)> Doubts { get; init; } = [];

    public static SpaceObject Of(ElementSet set) => SetSeries.Alone(set);
}
