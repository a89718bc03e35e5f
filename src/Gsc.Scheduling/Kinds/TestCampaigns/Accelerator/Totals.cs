using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>The sums over a plan from which all of its scores follow.</summary>
internal record struct Totals
{
    public int Bookings { get; set; }

    /// <summary>Required jobs that are not booked.</summary>
    public int Missing { get; set; }

    public int Changed { get; set; }

    public TimeWindow Span { get; set; }

    /// <summary>The links, and the turnaround between neighbours.</summary>
    public long WorkSeconds { get; set; }

    public int Slots { get; set; }

    public double Cost { get; set; }

    /// <summary>The part of the cost that pays for time after a slot's last occupation.</summary>
    public double UnneededCost { get; set; }

    public double ExpectedFaults { get; set; }

    public double Lateness { get; set; }

    public double Skipped { get; set; }
}
