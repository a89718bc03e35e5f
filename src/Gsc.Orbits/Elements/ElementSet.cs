using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>One object's orbit at one epoch, as a file gives it.</summary>
/// <param name="Place">Where an OMM starts, or a TLE's line 2, which holds the orbit.</param>
public sealed record ElementSet(ObjectLabel Label, OrbitalElements Elements, Place Place)
{
    /// <summary>When the catalogue says that the object came down, if it has.</summary>
    public DateTime? DecayDate { get; init; }
}
