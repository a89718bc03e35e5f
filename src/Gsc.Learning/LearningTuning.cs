namespace Gsc.Learning;

/// <summary>
/// The numbers of the learned method that no flag sets. The built-in policy was trained with these, and the paper's own
/// stay beside the code that they describe.
/// </summary>
internal static class LearningTuning
{
    // What a policy is shown. These keep a step's cost bounded, however large the scenario.

    /// <summary>All requests together keep about so many offers.</summary>
    public const int OfferBudget = 40_000;

    /// <summary>Whatever that leaves each request, it keeps from so many offers to <see cref="MostOffersKept"/>.</summary>
    public const int FewestOffersKept = 3;

    public const int MostOffersKept = 32;

    /// <summary>An offer is compared with so many of those that start after it on one row.</summary>
    public const int MostLaterRivals = 16;

    /// <summary>A step looks at so many of an antenna's most profitable offers.</summary>
    public const int LongestShortlist = 512;

    // Training.

    /// <summary>The instances on which a policy is tried against its baseline, after each epoch.</summary>
    public const int TrialCount = 48;

    /// <summary>The p-value below which the policy then becomes the baseline.</summary>
    public const double Significance = 0.05;

    /// <summary>A short instance lasts one part in so many of a day.</summary>
    public const int ShortPerDay = 4;

    // Short instances have from so many to so many times a full day's requests an hour.
    public const double LeastDensity = 0.5;
    public const double MostDensity = 1.25;
}
