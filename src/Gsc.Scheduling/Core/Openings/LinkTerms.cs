using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Core.Openings;

/// <summary>What a demand says of the links in a window, beside when and where it is.</summary>
/// <param name="Subject">See <see cref="Opening.Subject"/>.</param>
public readonly record struct LinkTerms(int Subject, int ShortestSeconds = 1)
{
    public int Task { get; init; } = Link.None;

    public int Pass { get; init; } = Opening.None;

    /// <summary>Null where each antenna's own applies.</summary>
    public int? SetupSeconds { get; init; }

    /// <summary>Null where each antenna's own applies.</summary>
    public int? TeardownSeconds { get; init; }

    /// <summary>
    /// On a row from <see cref="OpeningFinder.AddRows"/>. It keeps a subject's links apart, or in view of each other.
    /// </summary>
    public Hold? OwnHold { get; init; }
}
