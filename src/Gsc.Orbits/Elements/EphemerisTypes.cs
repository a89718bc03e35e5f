using Gsc.Orbits.Propagation;
using Gsc.Text.Findings;

namespace Gsc.Orbits.Elements;

/// <summary>
/// The code for the theory that a set was fitted for: column 63 of a TLE, and an OMM's <c>EPHEMERIS_TYPE</c>. Version 2 of the
/// CCSDS standard numbers SGP, SGP4, SDP4, SGP8 and SDP8 from 1. Version 3 has 3 for PPT3, 4 for SGP4-XP, and 6 for special
/// perturbations. Every public set for SGP4 has 0.
/// </summary>
internal static class EphemerisTypes
{
    /// <summary>Why SGP4 must not be used for the set; null where it may.</summary>
    public static string? RefusalOf(string type, OrbitalElements elements) => type switch
    {
        "" or "0" or "2" => null,
        "3" when elements.PeriodSeconds >= 60 * Sgp4.DeepSpacePeriodMinutes => null,
        _ => $"The set is of type {TheoryOf(type)}. Ask its provider for an SGP4 set, or for an OEM.",
    };

    public static string? DoubtOf(string type) => type switch
    {
        "2" => "The set is of type 2, and is read as an ordinary one for SGP4. If its mean motion is Brouwer's, as the " +
            "US Space Force means by that type, its passes will drift.",
        "3" => "The set is of type 3, and is read as one for SDP4. If it is for PPT3, which has that code too, it will be off.",
        _ => null,
    };

    private static string TheoryOf(string type) => type switch
    {
        "1" => "1, fitted for SGP, which treats drag otherwise than SGP4",
        "3" => "3, which for so low an orbit means PPT3",
        "4" => "4, fitted for SGP4-XP",
        "5" => "5, fitted for SDP8",
        "6" => "6, which holds osculating elements for special perturbations",
        _ => $"{Quote.Of(type)}, which is no theory that is known here",
    };
}
