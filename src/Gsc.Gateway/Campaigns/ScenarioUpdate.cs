using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Campaigns;

/// <summary>Applies what a replan's request says has changed.</summary>
internal sealed class ScenarioUpdate(ReplanCampaignRequest request, Scenario scenario)
{
    private readonly FindingList _findings = new();

    /// <param name="scenario">With its baseline. It is changed in place.</param>
    /// <exception cref="BadInputException">The request names something that the scenario or the plan lacks.</exception>
    public static void Apply(ReplanCampaignRequest request, Scenario scenario) => new ScenarioUpdate(request, scenario).Apply();

    private void Apply()
    {
        SetStatuses();
        ReplaceElements();
        AddOutages();
        scenario.Blackouts.Add(request.Blackouts);
        scenario.Passes = request.Passes ?? scenario.Passes;
        MoveHorizon();
        _findings.ThrowIfErrors();
    }

    private void SetStatuses()
    {
        var bookings = scenario.Baseline.Bookings.Concat(scenario.Baseline.Earlier).ToLookup(booking => booking.Id);
        foreach (var (id, status) in request.Statuses)
        {
            if (status == BookingStatus.Unspecified || !Enum.IsDefined(status))
            {
                _findings.Error(new Place("statuses") / id, "A status is needed: proposed, confirmed, refused or failed.");
            }
            else if (bookings[id].FirstOrDefault() is { } booking)
            {
                booking.Status = status;
            }
            else
            {
                _findings.Error(new Place("statuses") / id, $"The plan in force has no booking with the id {Quote.Of(id)}.");
            }
        }
    }

    private void ReplaceElements()
    {
        foreach (var (name, file) in request.Elements)
        {
            Find(scenario.Constellations, one => one.Name, "constellation", name, new Place("elements") / name)?.Elements = file;
        }
    }

    private void AddOutages()
    {
        var antennas = scenario.Sites.SelectMany(site => site.Antennas).ToList();
        foreach (var (position, outage) in request.Outages.Index())
        {
            var place = new Place("outages")[position];
            if (outage is not { Start: { } start, End: { } end } || end.Seconds <= start.Seconds)
            {
                _findings.Error(place, "An outage needs a start, and an end after it.");
            }

            Find(antennas, antenna => antenna.Name, "antenna", outage.Antenna, place / "antenna")
                ?.Unavailable.Add(new Interval { Start = outage.Start, End = outage.End });
        }
    }

    // An ideal pattern that took its epoch from the horizon would start afresh every day.
    private void MoveHorizon()
    {
        if (request.Horizon is null)
        {
            return;
        }

        foreach (var walker in scenario.Constellations.Select(constellation => constellation.Walker).OfType<Walker>())
        {
            walker.Epoch ??= scenario.Horizon?.Start;
        }

        scenario.Horizon = request.Horizon;
    }

    private T? Find<T>(IList<T> items, Func<T, string> nameOf, string noun, string name, Place place)
        where T : class
    {
        var found = items.FirstOrDefault(item => nameOf(item) == name);
        if (found is null)
        {
            _findings.Error(place, $"There is no {noun} {Quote.Of(name)}.{Spelling.Hint(name, items.Select(nameOf))}");
        }

        return found;
    }
}
