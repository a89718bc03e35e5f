using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.ContactPlans.Rules;

/// <summary>Says what keeps out each of a satellite's other passes, in a day or a gap in which it falls short.</summary>
internal static class ShortfallReasons
{
    public static Omission Explain(Shortfall shortfall, World world, SparePasses spare, Rivals rivals)
    {
        var (window, booked) = (shortfall.Window, shortfall.Row.Select(world.PassOf).ToHashSet());
        var others = world.Passes.PositionsOf(shortfall.Satellite)
            .Where(pass => world.Passes[pass].Start >= window.Start && world.Passes[pass].Start < window.End
                && !booked.Contains(pass))
            .Select(pass => world.Passes[pass]);
        var causes = others.GroupBy(HindranceOf).OrderBy(same => same.Key)
            .Select(same =>
                $"{same.Count()} {Wording(same.Key, rivals.Blocking(same.SelectMany(spare.FreeLinksOf)), rivals.IsThrifty)}")
            .ToList();
        return new Omission
        {
            Satellite = world.Satellites[shortfall.Satellite].Name,
            Interval = world.Horizon.IntervalOf(window),
            Reason = causes.Count == 0
                ? $"{shortfall.Lack} It has no other pass then."
                : $"{shortfall.Lack} Other passes: {string.Join(", ", causes)}.",
        };

        Hindrance HindranceOf(VisiblePass pass) => spare.HindranceOf(pass) switch
        {
            Hindrance.None when spare.FreeLinksOf(pass).All(link => rivals.Blocking([link]) is not null) =>
                Hindrance.OtherDemands,
            var own => own,
        };
    }

    private static string Wording(Hindrance hindrance, string? rivals, bool isThrifty) => hindrance switch
    {
        Hindrance.TooLow => "below the least peak elevation",
        Hindrance.TooShort => "shorter than the least duration",
        Hindrance.NoCapableAntenna => "with no antenna that has what it needs",
        Hindrance.Past => "in the past",
        Hindrance.Unavailable => "in an outage or a blackout",
        Hindrance.TooClose => "too close to another of its contacts",
        Hindrance.DayFull => "over the day's maximum",
        Hindrance.AntennasBusy => "with every antenna busy",
        Hindrance.OtherDemands => $"held by the {rivals}",
        _ => isThrifty ? "free, but not within this plan's limits or of no help alone" : "free",
    };
}
