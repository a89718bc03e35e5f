using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Rules;

/// <summary>The hard rules of a test campaign, in plain code.</summary>
internal sealed class TestRules(World world, IReadOnlyList<Procedure> procedures, Breaches breaches)
{
    public const string Missing = "missingTest";

    // Elevation is flat at a peak, so predictors agree less on its time than on a pass's ends.
    private const int PeakSlackFactor = 5;

    /// <summary>Each run of a test that is asked for and not booked.</summary>
    public static IEnumerable<(int Test, int Satellite)> Unbooked(IReadOnlyList<Procedure> procedures, IEnumerable<Link> links) =>
        procedures.SelectMany((procedure, test) => procedure.Satellites.Select(satellite => (test, satellite)))
            .Except(links.Select(link => (link.Task, link.Satellite)));

    public void Check(IReadOnlyList<Link> links)
    {
        foreach (var (test, satellite) in Unbooked(procedures, links).Where(run => !procedures[run.Test].IsOptional))
        {
            breaches.Add(Missing, $"{procedures[test].Name} of {world.Satellites[satellite].Name} is not booked.");
        }

        var runs = links.ToLookup(link => (link.Task, link.Satellite));
        var seen = new HashSet<(int, int)>();
        foreach (var link in links)
        {
            var isFirst = seen.Add((link.Task, link.Satellite));
            if (world.Commitments.IsFrozen(link))
            {
                continue;
            }

            var procedure = procedures[link.Task];
            if (!isFirst || Array.BinarySearch(procedure.Satellites, link.Satellite) < 0)
            {
                breaches.Add("surplusTest", link, isFirst ? "is not asked for" : "repeats a test that is booked already");
            }

            CheckTime(link, procedure);
            CheckOrder(link, procedure.After.SelectMany(test => runs[(test, link.Satellite)]));
            if (world.PassOf(link) is >= 0 and var pass)
            {
                CheckPass(link, procedure, world.Passes[pass]);
            }
        }
    }

    private void CheckTime(Link link, Procedure procedure)
    {
        if (procedure.Placement != Placement.WholePass && link.Seconds != procedure.Seconds)
        {
            breaches.Add("duration", link, $"lasts {Durations.Format(link.Seconds)}, not {Durations.Format(procedure.Seconds)}");
        }

        if (link.Start < procedure.Allowed.Start)
        {
            breaches.Add("earliest", link, $"starts before {world.Horizon.Format(procedure.Allowed.Start)}");
        }

        if (link.End > procedure.Allowed.End)
        {
            breaches.Add("latest", link, $"ends after {world.Horizon.Format(procedure.Allowed.End)}");
        }
    }

    private void CheckOrder(Link link, IEnumerable<Link> predecessors)
    {
        foreach (var predecessor in predecessors.Where(predecessor => predecessor.End > link.Start))
        {
            breaches.Add("order", predecessor, link, "must come in that order");
        }
    }

    private void CheckPass(Link link, Procedure procedure, VisiblePass pass)
    {
        if (pass.PeakElevationDeg < procedure.MinPeakElevationDeg)
        {
            breaches.Add(
                "lowPass",
                link,
                $"is in a pass that peaks at {pass.PeakElevationDeg:F1}°, below {procedure.MinPeakElevationDeg}°");
        }

        if (pass.Window.Seconds < procedure.MinPassSeconds)
        {
            var (found, needed) = (Durations.Format(pass.Window.Seconds), Durations.Format(procedure.MinPassSeconds));
            breaches.Add("shortPass", link, $"is in a pass of {found}, shorter than {needed}");
        }

        if (procedure.Placement == Placement.WholePass && (!world.Fills(link, pass) || world.IsClipped(pass)))
        {
            breaches.Add("wholePass", link, world.IsClipped(pass)
                ? "is in a pass that the horizon clips"
                : $"does not fill its pass, {world.Horizon.Format(pass.Window)}");
        }

        var offPeakSeconds = procedure.StartsAround(pass.Peak).Min(start => Math.Abs(start - link.Start));
        if (procedure.Placement == Placement.Peak && offPeakSeconds > PeakSlackFactor * world.SlackSeconds)
        {
            breaches.Add(
                "peak", link, $"neither starts at, ends at nor is centred on the peak at {world.Horizon.Format(pass.Peak)}");
        }
    }
}
