namespace Gsc.Scheduling.Kinds.DataDownlink.Search;

/// <summary>The numbers that steer a downlink's search. Energies are in typical bookings.</summary>
internal static class DownlinkTuning
{
    public const double Hot = 0.08;
    public const double Cold = 0.004;
    public const long EpochMoves = 20_000;

    /// <summary>
    /// The moves that choose some of a satellite's bookings afresh, where antennas' time is all that limits them.
    /// </summary>
    public const double SequenceChance = 0.01;

    /// <summary>The same where bookings have a price, a score has a limit, or the satellite lacks a health contact.</summary>
    public const double ThriftySequenceChance = 0.2;

    /// <summary>There, how often a loss is made up by a new sequence, and not only by longer bookings.</summary>
    public const double RepairSequenceChance = 0.5;

    /// <summary>There, how often a booking that is forced in is followed by a new sequence around it.</summary>
    public const double ForceSequenceChance = 0.3;

    /// <summary>There, the moves that only drop a booking.</summary>
    public const double DropChance = 0.05;

    /// <summary>The moves that shift one end of a booking, or both. All the rest force a pass in.</summary>
    public const double ReshapeChance = 0.3;

    /// <summary>Such a shift has one of so many scales, each half of the last, so that small shifts are common.</summary>
    public const int ReshapeScales = 6;

    /// <summary>How often a booking that is forced in insists on all the time that it can use.</summary>
    public const double InsistChance = 0.4;

    /// <summary>
    /// How often a booking that is forced in is followed by cutting the satellite's next ones to what they carry.
    /// </summary>
    public const double ShedChance = 0.5;

    /// <summary>
    /// Free time is looked into only where it has this share of what the shortest booking holds. Neighbours may slide.
    /// </summary>
    public const double LeastGapShare = 0.75;

    /// <summary>How often a move looks for a satellite that lacks a health contact.</summary>
    public const double NeedyChance = 0.3;

    /// <summary>A random satellite or opening is drawn so often at most, to find one that suits.</summary>
    public const int Draws = 16;

    /// <summary>A change reaches up to so many of the satellite's bookings on each side of a time.</summary>
    public const int Reach = 3;

    /// <summary>A sequence tells so many levels of fill apart.</summary>
    public const int FillLevels = 16;

    /// <summary>The same for a first plan, which goes through every opening several times.</summary>
    public const int FirstFillLevels = 4;

    /// <summary>
    /// A first plan takes data that a limit asks for to be worth so many times more, so that it starts within the limit. This is
    /// a price and not a level: a limit is on the whole fleet's data, which one satellite's sequence cannot be held to.
    /// </summary>
    public const double FirstLimitWeight = 100;

    /// <summary>What a sequence pays for any booking, so that it takes none that is of no use.</summary>
    public const double BookingEnergy = 1e-6;

    /// <summary>
    /// A first plan is made in rounds, in which holding an antenna for a typical booking's time costs so much of such a
    /// booking's worth. The first satellites then leave to the others what is of little use to them.
    /// </summary>
    public static ReadOnlySpan<double> Tolls => [0.6, 0.2, 0];
}
