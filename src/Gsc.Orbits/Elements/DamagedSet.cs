using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>A part of a file that should have been an element set, with as much of its identity as could be read.</summary>
/// <param name="Part">What it is called in its format: a set, or a segment of an ephemeris.</param>
public sealed record DamagedSet(string Name, int? CatalogueNumber, Place Place, string Cause, string Part);
