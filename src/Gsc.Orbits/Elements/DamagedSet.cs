using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>A part of a file that should have been an element set, with as much of its identity as could be read.</summary>
public sealed record DamagedSet(string Name, int? CatalogueNumber, Place Place, string Cause);
