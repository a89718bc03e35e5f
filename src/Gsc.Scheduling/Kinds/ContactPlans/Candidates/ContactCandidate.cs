using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>A pass that may become a contact, or a contact that is history.</summary>
/// <param name="ElevationMicroDeg">Its peak, as a whole number so that running sums stay exact.</param>
/// <remarks>The default would be fixed to the first antenna, so an array of them must be filled before it is read.</remarks>
internal readonly record struct ContactCandidate(int Satellite, int Site, int Start, int End, int ElevationMicroDeg)
{
    public const double DegPerMicroDeg = 1e-6;

    /// <summary>Its position in <see cref="CandidateTable.BySatellite"/>.</summary>
    public int Rank { get; init; }

    /// <summary>The antenna of the pin or the history that it is, or <see cref="Link.None"/>.</summary>
    public int FixedAntenna { get; init; } = Link.None;

    /// <summary>The antenna on which it keeps a booking of the old plan, or <see cref="Link.None"/>.</summary>
    public int PreviousAntenna { get; init; } = Link.None;

    public bool IsFixed => FixedAntenna != Link.None;

    public TimeWindow Window => new(Start, End);

    public int Seconds => End - Start;

    /// <summary>An unknown elevation earns nothing.</summary>
    public static int MicroDegOf(double degrees) => double.IsNaN(degrees) ? 0 : (int)Math.Round(degrees / DegPerMicroDeg);

    public Link On(int antenna) => new(Satellite, antenna, Link.None, Start, End);
}
