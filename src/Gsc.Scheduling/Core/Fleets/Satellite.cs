using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Fleets;

/// <param name="Name">Unique in its fleet.</param>
public sealed record Satellite(string Name)
{
    public string? Constellation { get; init; }

    public long? CatalogueNumber { get; init; }

    /// <summary>Null where the satellite is known only from a pass table or a request.</summary>
    public Orbit? Orbit { get; init; }

    /// <summary>Capabilities that an antenna must offer.</summary>
    public IReadOnlyList<string> Needs { get; init; } = [];

    public TimeSet Blackouts { get; init; } = TimeSet.Empty;
}
