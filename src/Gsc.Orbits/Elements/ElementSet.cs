using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>One object's orbit, as a file gives it.</summary>
/// <param name="Name">Trimmed. Empty where the file gives none.</param>
/// <param name="CatalogueNumber">Null for an object that is in no catalogue.</param>
/// <param name="Place">Where the set starts.</param>
public sealed record ElementSet(string Name, int? CatalogueNumber, OrbitalElements Elements, Place Place);
