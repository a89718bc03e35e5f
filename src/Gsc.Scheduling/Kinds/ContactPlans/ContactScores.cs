using Gsc.Scheduling.Core.Demands;

namespace Gsc.Scheduling.Kinds.ContactPlans;

internal static class ContactScores
{
    /// <summary>To a search, so many degrees of mean elevation weigh as much as all the contacts that there can be.</summary>
    public const double ElevationRangeDeg = 60;

    public static readonly Score Violations =
        new("violations", Sense.Minimise, "Contacts missing from a day's minimum, and gaps over the greatest") { Leads = true };

    public static readonly Score Contacts = new("contacts", Sense.Maximise, "Whole passes booked") { Label = "most contacts" };

    public static readonly Score MeanPeakElevation =
        new("meanPeakElevationDeg", Sense.Maximise, "The contacts' mean peak elevation") { Label = "highest passes", Unit = "°" };

    public static readonly Score Robustness =
        new("robustness", Sense.Maximise, "The share of contacts that could move if their site failed")
        {
            Label = "most robust",
            HasFormula = false,
        };
}
