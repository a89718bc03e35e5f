using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.DataDownlink.Answers;

/// <summary>
/// Says when each recorder is full or lacks a health contact, and what became of the passes that could have helped.
/// </summary>
internal sealed class LossReasons
{
    private readonly DownlinkDemand _demand;
    private readonly World _world;
    private readonly IReadOnlyList<Link> _links;
    private readonly Rivals _rivals;
    private readonly TimeSet[] _antennaHeld;

    public LossReasons(DownlinkDemand demand, IReadOnlyList<Link> links, Rivals rivals)
    {
        (_demand, _world, _links, _rivals) = (demand, demand.World, links, rivals);
        var held = links.ToLookup(link => link.Antenna, demand.Occupation);
        _antennaHeld = [.. _world.Antennas.Select((_, antenna) => new TimeSet(held[antenna]))];
    }

    /// <summary>In the order in which they are told. Of a pass's antennas, the one that comes furthest speaks for it.</summary>
    private enum Fate
    {
        Booked,
        PartlyBooked,
        TooShort,
        NoCapableAntenna,
        Past,
        Unavailable,
        SatelliteBusy,
        AntennasBusy,
        OtherDemands,
        Free,
    }

    public IEnumerable<Omission> Find()
    {
        var rows = _links.ToLookup(link => link.Satellite);
        var shortfalls = Shortfall.AllIn(_world, _demand.Terms.Needs, _links).ToLookup(shortfall => shortfall.Satellite);
        return _demand.Fleet.SelectMany(satellite => Of(satellite, [.. rows[satellite]], shortfalls[satellite]));
    }

    private static string Gigabytes(double megabits) => $"{Megabits.ToGigabytes(megabits):0.###} GB";

    private IEnumerable<Omission> Of(int satellite, Link[] row, IEnumerable<Shortfall> shortfalls)
    {
        var history = _demand.HistoryOf(satellite, row);
        if (!_world.Passes.PositionsOf(satellite).Any())
        {
            var fate = $"It loses {Gigabytes(history.End.Lost)}, and {Gigabytes(history.End.Fill)} stay on board.";
            return [Omit(_world.Horizon.Window, $"No site sees it in the horizon. {fate}")];
        }

        var lacks = Loss.AllIn(history)
            .Select(loss => (
                loss.Time,
                Stretch: loss.Time with { Start = loss.FillingSince },
                Words: $"The recorder is full, and {Gigabytes(loss.Megabits)} are lost.",
                When: $"since {_world.Horizon.Format(loss.FillingSince)}"))
            .Concat(shortfalls.Select(one => (Time: one.Window, Stretch: one.Window, Words: one.Lack, When: "then")))
            .ToList();
        if (lacks.Count == 0)
        {
            return [];
        }

        var passes =
            new WindowIndex<int>(_world.Passes.PositionsOf(satellite).Select(pass => (_world.Passes[pass].Window, pass)));
        var (booked, linked) = (row.ToLookup(_demand.PassOf), new TimeSet(row.Select(link => link.Window)));
        return lacks.Select(lack => Tell(passes.Overlapping(lack.Stretch), booked, linked) is not "" and var fates
            ? Omit(lack.Time, $"{lack.Words} Its passes {lack.When}: {fates}.")
            : Omit(lack.Time, $"{lack.Words} It has no pass {lack.When}."));

        Omission Omit(TimeWindow time, string reason) =>
            new() { Satellite = _world.Satellites[satellite].Name, Interval = _world.Horizon.IntervalOf(time), Reason = reason };
    }

    private string Tell(IEnumerable<int> passes, ILookup<int, Link> booked, TimeSet linked) => string.Join(", ", passes
        .Select(_demand.PassOf).Distinct()
        .GroupBy(pass => booked[pass].Select(link => _world.Fills(link, _world.Passes[pass]) ? Fate.Booked : Fate.PartlyBooked)
            .Cast<Fate?>().FirstOrDefault() ?? FateOf(_world.Passes[pass], linked))
        .OrderBy(same => same.Key)
        .Select(same => $"{same.Count()} " + same.Key switch
        {
            Fate.Booked => "booked whole",
            Fate.PartlyBooked => "booked in part",
            Fate.TooShort => "too short to carry data",
            Fate.NoCapableAntenna => "with no antenna that has what it needs",
            Fate.Past => "in the past",
            Fate.Unavailable => "in an outage or a blackout",
            Fate.SatelliteBusy => "while it is linked to another site",
            Fate.AntennasBusy => "with the antennas on other satellites",
            Fate.OtherDemands =>
                $"held by the {_rivals.Blocking(same.SelectMany(pass => _world.WholeLinksOf(_world.Passes[pass])))}",
            _ => _rivals.IsThrifty ? "free, but not worth the price or not within the limits" : "free",
        }));

    private Fate FateOf(VisiblePass pass, TimeSet linked) =>
        !IsOfUse(pass.Window) ? Fate.TooShort
        : _world.WholeLinksOf(pass).Select(link => FateOf(link, linked)).Append(Fate.NoCapableAntenna).Max();

    private Fate FateOf(Link whole, TimeSet linked)
    {
        var antenna = _world.Antennas[whole.Antenna];
        var (setup, teardown) = (antenna.SetupSeconds, antenna.TeardownSeconds);
        var clear = _world.ClearParts(whole.Antenna, whole.Satellite, whole.Window, setup, teardown).Where(IsOfUse).ToList();
        var unlinked = clear.SelectMany(linked.GapsWithin).Where(IsOfUse).ToList();
        var free = unlinked.SelectMany(part => _antennaHeld[whole.Antenna].GapsWithin(antenna.Occupation(part)))
            .Select(gap => gap.Widen(-setup, -teardown))
            .Where(IsOfUse)
            .ToList();
        return !IsOfUse(whole.Window.Intersect(_world.Open)) ? Fate.Past
            : clear.Count == 0 ? Fate.Unavailable
            : unlinked.Count == 0 ? Fate.SatelliteBusy
            : free.Count == 0 ? Fate.AntennasBusy
            : free.All(part => _rivals.Blocking([whole.At(part)]) is not null) ? Fate.OtherDemands
            : Fate.Free;
    }

    private bool IsOfUse(TimeWindow time) =>
        time.Seconds >= _demand.Terms.ShortestSeconds && time.Seconds > _demand.Terms.LockSeconds;
}
