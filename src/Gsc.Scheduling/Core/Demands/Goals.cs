namespace Gsc.Scheduling.Core.Demands;

/// <summary>What plans are judged by.</summary>
/// <param name="Scores">All that a plan may have, in the order that results list them.</param>
public sealed record Goals(IReadOnlyList<Score> Scores, IReadOnlyList<Score> Objectives, IReadOnlyList<Limit> Limits)
{
    /// <summary>The scores that a search must follow.</summary>
    public IEnumerable<Score> Pursued => Objectives.Concat(Limits.Select(limit => limit.Score)).Distinct();

    /// <summary>Whether a single demand's own methods can pursue them, with no help from the shared timeline.</summary>
    public bool SuitOwnMethods { get; init; }

    /// <summary>The objectives as a single demand's kind calls them.</summary>
    public IReadOnlyList<Score> OwnObjectives => [.. Objectives.Select(objective => objective.Unqualified)];
}
