using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>One thing that varies: a factor, or the choice of variant.</summary>
internal sealed record Axis(string Name, IReadOnlyList<Level> Levels);

/// <summary>One value on an axis.</summary>
/// <param name="Place">Where the sweep gives it.</param>
/// <param name="Apply">Changes a scenario, and reports any part of the change that finds nothing to change.</param>
internal sealed record Level(string Label, Place Place, Action<Scenario, FindingList> Apply)
{
    /// <summary>Whether it waits for the other axes, which could undo it.</summary>
    public bool AppliesLast { get; init; }
}
