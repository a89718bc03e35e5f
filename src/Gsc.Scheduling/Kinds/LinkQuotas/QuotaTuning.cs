namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>The numbers that steer the search for link quotas. Energies are in seconds of link time.</summary>
internal static class QuotaTuning
{
    // What things are worth.

    /// <summary>A quota outweighs the time that it needs by this much, where both objectives have the same weight.</summary>
    public const double QuotaLead = 8;

    /// <summary>A quota that is all but met counts as this much of one that is.</summary>
    public const double NearlyMet = 0.6;

    /// <summary>Where bookings are an objective with the same weight as time, one costs this share of a typical pass.</summary>
    public const double BookingShare = 0.1;

    /// <summary>Even where bookings are no objective, links that gain next to nothing would otherwise crumble the plan.</summary>
    public const double LeastBookingSeconds = 10;

    /// <summary>Keeps the walk tidy where time is no objective: this much of a booking for the shortest link's.</summary>
    public const double TimePreference = 0.005;

    /// <summary>A second that a quota needs counts as this many more in choosing a link.</summary>
    public const int NeedWeight = 3;

    // The walk.

    /// <summary>It starts as hot as this share of what the shortest link takes.</summary>
    public const double LinkHeat = 0.1;

    /// <summary>Where quotas compete, it starts at least as hot as this share of what a quota is worth.</summary>
    public const double QuotaHeat = 0.015;

    /// <summary>Quotas compete where a first sweep meets less than this share of them.</summary>
    public const double NearlyAll = 0.95;

    public const double ColdSeconds = 0.5;
    public const long EpochMoves = 10_000;

    // The moves.

    /// <summary>Those that only drop a link. The rest force one in.</summary>
    public const double DropChance = 0.1;

    /// <summary>Of the forced links, those that are for an unmet quota. The rest lie anywhere.</summary>
    public const double QuotaChance = 0.4;

    /// <summary>How many quotas are drawn in search of an unmet one.</summary>
    public const int QuotaDraws = 16;

    /// <summary>How often such a link gives all that its quota lacks, and not just a part.</summary>
    public const double WholeLackChance = 0.75;

    /// <summary>The lengths of the others are drawn from a whole opening down to this many halvings of it.</summary>
    public const int MostHalvings = 6;

    /// <summary>How often a quota that a move has broken forces a link in turn.</summary>
    public const double AmendsChance = 0.5;

    /// <summary>Longer links are mostly tried before new ones, but they can take the time that a better new one needs.</summary>
    public const double SpreadFirstChance = 0.7;
}
