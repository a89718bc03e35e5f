namespace Gsc.Scheduling.Kinds.PassSharing;

/// <summary>The numbers that steer the search for shared passes. Energies are in connected seconds.</summary>
internal static class SharingTuning
{
    /// <summary>At equal weights, a cancellation is worth two minutes. That is the timeline's typical booking.</summary>
    public const double SecondsPerPass = 120;

    /// <summary>A point of assignment is worth a minute, as it is in the usual merit.</summary>
    public const double SecondsPerHalfPoint = 30;

    public const double Hot = 5;
    public const double Cold = 0.03;

    // On the shared timeline.
    public const long TimelineEpochMoves = 20_000;

    /// <summary>Between plans that tie, what half a point of assignment is worth, in typical bookings.</summary>
    public const double AssignmentPreference = 1e-3;

    // The accelerator's run. A move takes so long, and more for each candidate of the few passes that it lifts.
    public const double MicrosecondsPerMove = 1.5;
    public const double MicrosecondsPerCandidate = 0.6;

    /// <summary>A run with no budget ends after so many moves with no gain, for each pass and for a few more.</summary>
    public const double PatiencePerPass = 1000;

    public const int PatienceExtraPasses = 10;

    public const int Population = 24;

    /// <summary>Every member of the population is stored in each checkpoint, so a huge plan has fewer.</summary>
    public const int HugePopulation = 12;

    public const int PassesOfAHugePlan = 5000;

    /// <summary>A short walk makes a move for each pass, and at least so many.</summary>
    public const int ShortestWalk = 50;

    // Its weights.

    /// <summary>Weights are scaled so that a second is worth 1, unless time has less than this part of them.</summary>
    public const double LeastScale = 0.05;

    // Between plans that tie, these prefer assignment, an even spread of cancellations, and old bookings left as they were.
    public const double TiePerHalfPoint = 0.1;
    public const double TiePerUnevenness = 0.03;
    public const double TiePerDriftSecond = 0.2;

    // Its moves.

    /// <summary>The moves in which two antennas trade their next few bookings. The rest lift those around a moment.</summary>
    public const double ExchangeShare = 0.1;

    public const int LongestExchange = 8;

    /// <summary>A move lifts a string of up to so many bookings from each of a few antennas.</summary>
    public const int LongestString = 3;

    public const int MostStrings = 3;

    /// <summary>A string runs forward, so it mostly begins before the moment that it is to lie around.</summary>
    public const double EarlierShare = 0.7;

    /// <summary>Cancelled passes get another try if they are within so many places of the move's, in order of start.</summary>
    public const int CancelledReach = 6;

    /// <summary>The most by which a place's gain is overrated at random.</summary>
    public const double NoiseSeconds = 20;

    /// <summary>A wild move may put a pass where it loses, so that the next one can gain more.</summary>
    public const double WildShare = 0.1;

    public const double WildNoiseSeconds = 600;

    /// <summary>Where two sites see a satellite, how often a booking takes all of a side, which moves the handover.</summary>
    public const double WidestShare = 0.25;

    /// <summary>How many bookings in a row may give way. Each turn to another antenna halves what is left.</summary>
    public const int ShaveDepth = 12;

    /// <summary>
    /// The weight of connected time in each island's long walk. The first is the usual merit's balance, the next two are the
    /// front's ends, and the last is its middle.
    /// </summary>
    public static IReadOnlyList<double> ConnectedWeights { get; } = [0.8, 0.05, 0.995, 0.4];
}
