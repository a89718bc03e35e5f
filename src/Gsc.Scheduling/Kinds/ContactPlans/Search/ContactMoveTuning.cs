namespace Gsc.Scheduling.Kinds.ContactPlans.Search;

/// <summary>The numbers that steer contacts on the shared timeline. Energies are in typical bookings.</summary>
internal static class ContactMoveTuning
{
    public const double Hot = 0.2;

    /// <summary>Where sites have fees, a walk must be hot enough to trade one site for another.</summary>
    public const double HotWithFees = 1;

    public const double Cold = 0.01;
    public const long EpochMoves = 10_000;

    /// <summary>The moves that only choose a satellite's sequence afresh.</summary>
    public const double SequenceChance = 0.25;

    /// <summary>The moves that only drop a contact. The rest force a pass in.</summary>
    public const double DropChance = 0.05;

    /// <summary>How often a move looks for a satellite that falls short.</summary>
    public const double NeedyChance = 0.3;

    /// <summary>How many satellites it then draws.</summary>
    public const int NeedyDraws = 16;

    /// <summary>A new sequence replaces up to so many contacts on each side of a time.</summary>
    public const int Reach = 3;

    /// <summary>The width of the chance in each pass's worth, which mostly serves to break ties.</summary>
    public const double FaintNoise = 0.01;

    /// <summary>The same for the sequences that explore.</summary>
    public const double Noise = 0.3;

    public const double NoiseChance = 0.3;

    /// <summary>What it counts to take a pass from another, at least: enough that it is done only to mend a violation.</summary>
    public const double DisplacingEnergy = 3;
}
