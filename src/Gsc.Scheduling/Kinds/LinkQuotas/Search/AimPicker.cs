using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>Draws links to force into a plan. Their ends fall mostly where something else begins or ends.</summary>
internal sealed class AimPicker(QuotaModel model, Timeline timeline, QuotaLedger ledger, int demand)
{
    private readonly Opening[] _openings = timeline.Table.Openings;
    private readonly PositionRange _own = timeline.Table.OpeningsOf(demand);
    private readonly Rows _rows = timeline.Rows;

    public PlacedLink Anywhere(Rng random)
    {
        var position = random.Next(_own.From, _own.To);
        var opening = _openings[position];
        var time = random.Next(opening.Window.Start, opening.Window.End);
        var reach = random.Next(opening.Window.Seconds) >> random.Next(QuotaTuning.MostHalvings);
        var start = Edge(opening, time - reach, Side.Earlier, random);
        return Within(position, start, Edge(opening, time + reach, Side.Later, random) - start);
    }

    /// <summary>A link that gives an unmet quota what it lacks, or part of it. Null where the draws find none unmet.</summary>
    public PlacedLink? ForUnmetQuota(Rng random)
    {
        for (var draw = 0; draw < QuotaTuning.QuotaDraws && ledger.Met < model.Quotas.Length; draw++)
        {
            if (random.Next(model.Quotas.Length) is var quota && ledger.Lacking(quota) > 0)
            {
                return For(model.Quotas[quota], ledger.Lacking(quota), random);
            }
        }

        return null;
    }

    /// <summary>A link that gives a quota's satellite so many seconds more, from a place where it joins on well.</summary>
    public PlacedLink? For(Quota quota, int lackingSeconds, Rng random)
    {
        var near = timeline.Table.On(OpeningFinder.RowOfSatellite(timeline.Table.World, quota.Satellite)).Near(quota.Period);
        var (window, position) = near.IsEmpty ? default : random.Pick(near);
        var useful = window.Intersect(quota.Period);
        if (useful.IsEmpty || _openings[position].Demand != demand)
        {
            return null;
        }

        var wanted = random.Chance(QuotaTuning.WholeLackChance) ? lackingSeconds : random.Next(lackingSeconds) + 1;
        var seconds = Math.Min(useful.Seconds, wanted);
        var side = random.Chance(0.5) ? Side.Earlier : Side.Later;
        var edge = Edge(_openings[position], random.Next(useful.Start, useful.End), side, random);
        var start = Math.Clamp(side == Side.Earlier ? edge : edge - seconds, useful.Start, useful.End - seconds);
        return Within(position, side == Side.Earlier ? start : Math.Min(start, start + seconds - model.ShortestSeconds), seconds);
    }

    /// <summary>A start or an end near a time: the opening's, the time itself, or that of a neighbour in either row.</summary>
    private int Edge(Opening opening, int time, Side side, Rng random)
    {
        var choice = random.Next(10);
        var hold = opening.Holds[choice & 1];
        var (earlier, later) = _rows.Around(hold.Row, time);
        var (outer, inner) = side == Side.Earlier ? (earlier, later) : (later, earlier);
        var edge = choice switch
        {
            0 => time,
            1 or 2 => side == Side.Earlier ? opening.Window.Start : opening.Window.End,
            < 7 when outer != Rows.None => Beside(outer, hold, side),
            7 when outer != Rows.None => Beside(outer, hold, side) + ((side == Side.Earlier ? -1 : 1) * SpareSeconds(outer)),
            _ when inner != Rows.None =>
                side == Side.Earlier ? _rows[inner].Held.Start + hold.SecondsBefore : _rows[inner].Held.End - hold.SecondsAfter,
            _ => side == Side.Earlier ? opening.Window.Start : opening.Window.End,
        };
        return Math.Clamp(edge, opening.Window.Start, opening.Window.End);
    }

    /// <summary>The edge of a link that just touches a neighbour on that side.</summary>
    private int Beside(int entry, Hold hold, Side side) =>
        side == Side.Earlier ? _rows[entry].Held.End + hold.SecondsBefore : _rows[entry].Held.Start - hold.SecondsAfter;

    /// <summary>What a link can lose and still be long enough, with its satellite's quotas still met.</summary>
    private int SpareSeconds(int entry)
    {
        ref readonly var piece = ref timeline[_rows[entry].Piece];
        if (piece.IsFixed || _openings[piece.Opening].Demand != demand)
        {
            return 0;
        }

        var spare = piece.Time.Seconds - model.ShortestSeconds;
        foreach (var (period, quota) in model.QuotasOf(_openings[piece.Opening].Satellite).Near(piece.Time))
        {
            spare = period.Overlaps(piece.Time) && ledger.Lacking(quota) <= 0 ? Math.Min(spare, -ledger.Lacking(quota)) : spare;
        }

        return spare;
    }

    private PlacedLink Within(int opening, int start, int seconds)
    {
        var window = _openings[opening].Window;
        seconds = Math.Clamp(seconds, model.ShortestSeconds, window.Seconds);
        start = Math.Clamp(start, window.Start, window.End - seconds);
        return new PlacedLink(opening, new TimeWindow(start, start + seconds));
    }
}
