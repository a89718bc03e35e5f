using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Text.Values;

namespace Gsc.Scheduling.Core.Plans;

/// <summary>The hard rules of every kind of demand, written to be read and not to be fast.</summary>
internal sealed class SharedRules(Network network, Breaches breaches)
{
    private readonly World _world = network.World;

    /// <param name="links">In order of time.</param>
    public void Check(IReadOnlyList<Link> links)
    {
        foreach (var link in links.Where(link => !_world.Commitments.IsFrozen(link)))
        {
            CheckTime(link);
            CheckResources(link);
        }

        foreach (var row in links.GroupBy(link => link.Antenna))
        {
            CheckAntenna(row);
        }

        foreach (var row in links.Where(link => link.Satellite != Link.None).GroupBy(link => link.Satellite))
        {
            CheckSatellite(row);
        }

        CheckCommitments(links);
    }

    /// <summary>Each link, with the earlier one that ends last: if it clashes with any before it, then with that one.</summary>
    private static IEnumerable<(Link Earlier, Link Later)> Successions(IEnumerable<Link> row, Func<Link, TimeWindow> timeOf)
    {
        Link? last = null;
        foreach (var link in row.OrderBy(link => timeOf(link).Start))
        {
            if (last is { } earlier)
            {
                yield return (earlier, link);
            }

            last = last is { } held && timeOf(held).End > timeOf(link).End ? held : link;
        }
    }

    private void CheckTime(Link link)
    {
        if (link.Window.IsEmpty)
        {
            breaches.Add("emptyBooking", link, "does not end after it starts");
        }
        else if (!_world.Horizon.Window.Contains(link.Window))
        {
            breaches.Add("outsideHorizon", link, "leaves the horizon");
        }
        else if (link.Satellite != Link.None && _world.Names.Demands[link.Demand].Fleet?.Contains(link.Satellite) == false)
        {
            breaches.Add("wrongDemand", link, "is of a satellite that its demand does not select");
        }
        else if (network.NeedsPass(link) && _world.PassOf(link) < 0)
        {
            breaches.Add("outsidePass", link, "does not lie inside one pass");
        }
        else if (link.Start < _world.Commitments.Now)
        {
            breaches.Add("inThePast", link, $"is new, and starts before {_world.Horizon.Format(_world.Commitments.Now)}");
        }
    }

    private void CheckResources(Link link)
    {
        var antenna = _world.Antennas[link.Antenna];
        if (antenna.Closures.Overlaps(network.Occupation(link)))
        {
            breaches.Add("closed", link, "needs the antenna at a time that was refused, or that an earlier booking holds");
        }
        else if (antenna.Outages.Overlaps(network.Occupation(link)))
        {
            breaches.Add("outage", link, "needs the antenna during an outage or outside its working hours");
        }

        if (!antenna.IsOnOffer(network.Occupation(link)))
        {
            breaches.Add(
                "notAvailable", link, "does not lie, with its set-up and tear-down, in one time when the antenna is available");
        }

        var satellite = link.Satellite == Link.None ? null : _world.Satellites[link.Satellite];
        if (satellite is not null && satellite.Blackouts.Overlaps(link.Window))
        {
            breaches.Add("blackout", link, "meets a blackout of the satellite");
        }

        foreach (var need in network.NeedsOf(link).Concat(satellite?.Needs ?? []).Except(antenna.Capabilities))
        {
            breaches.Add("capability", link, $"needs {need}, which the antenna lacks");
        }
    }

    private void CheckAntenna(IEnumerable<Link> row)
    {
        // A new link's long set-up may begin before history does, so either of a pair may be the new one.
        foreach (var (earlier, later) in Successions(row, network.Occupation)
            .Where(pair => !_world.Commitments.IsFrozen(pair.Earlier) || !_world.Commitments.IsFrozen(pair.Later)))
        {
            var spare = network.Occupation(later).Start - network.Occupation(earlier).End;
            if (spare < 0)
            {
                breaches.Add("antennaClash", earlier, later, $"need the antenna at once, for {Durations.Format(-spare)}");
            }
            else if (spare < _world.Antennas[later.Antenna].LongestTravelSeconds
                && _world.TravelSeconds(earlier, later) - spare is > 0 and var lacking)
            {
                breaches.Add("slew", earlier, later, $"leave the antenna {Durations.Format(lacking)} too little to turn");
            }
        }
    }

    private void CheckSatellite(IEnumerable<Link> row)
    {
        foreach (var (earlier, later) in Successions(row, link => link.Window))
        {
            if (earlier.End > later.Start && !network.AreOneArray(earlier, later) && !_world.Commitments.IsFrozen(later))
            {
                breaches.Add("satelliteClash", earlier, later, "use the satellite at once");
            }
        }
    }

    private void CheckCommitments(IReadOnlyList<Link> links)
    {
        var held = new LinkMatcher(links);
        foreach (var pin in _world.Commitments.Pins.Where(pin => held.Find(pin) < 0))
        {
            breaches.Add("pin", pin, "is pinned, and missing from the plan");
        }

        foreach (var confirmed in _world.Commitments.Confirmed.Except(links))
        {
            breaches.Add("confirmed", confirmed, "is confirmed, and missing from the plan");
        }

        foreach (var frozen in _world.Commitments.Frozen.Except(links))
        {
            breaches.Add("frozen", frozen, "has already begun, and is missing from the plan");
        }
    }
}
