using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;

namespace Gsc.Scheduling.Kinds.DataDownlink.Formulation;

/// <summary>A pass has one link at most, with a free start and end, and each recorder's data flows through its links.</summary>
internal sealed class DownlinkFormulation : IFormulation
{
    // Data counts in megabits or in thousandths of one, and in larger units where the sum of all would pass this.
    private const double MostUnits = 1e13;

    private readonly DownlinkDemand _demand;
    private readonly IntegerProgram _program;
    private readonly ILookup<int, LinkVariables> _rows;
    private readonly List<RecorderFormulation> _recorders;
    private readonly double _unitsPerMegabit;

    public DownlinkFormulation(DownlinkDemand demand, PlanVariables plan, int position)
    {
        (_demand, _program) = (demand, plan.Program);
        var fixedLinks = plan.FixedOf(position).ToList();
        var links = plan.OpeningsOf(position).Select(opening => plan.AddLink(opening)).ToList();
        foreach (var pass in links.GroupBy(link => link.Opening.Pass, link => link.IsPresent))
        {
            _program.Require(Sum.Count(pass) <= 1);
        }

        _unitsPerMegabit = AreWholeIn(1) ? 1 : 1000;
        while (demand.TotalMegabits * _unitsPerMegabit > MostUnits)
        {
            _unitsPerMegabit /= 10;
        }

        plan.HoldsEveryPlan &= AreWholeIn(_unitsPerMegabit);
        _rows = fixedLinks.Concat(links).ToLookup(link => link.Opening.Satellite);
        _recorders = [.. demand.Fleet.Select(satellite =>
            new RecorderFormulation(demand, satellite, [.. _rows[satellite]], _program, _unitsPerMegabit))];
    }

    public Formula FormulaOf(Score score, Func<Score, Formula> network) => score == DownlinkScores.Violations
        ? Formula.Of(score, Sum.Of([.. _demand.Fleet.SelectMany(satellite => ShortDays(satellite).Concat(LongGaps(satellite)))]))
        : Formula.Of(score, Sum.Of(_recorders.Select(one => score == DownlinkScores.Lost ? one.Lost : one.Delivered)))
            .Then(units => Megabits.ToGigabytes(units / _unitsPerMegabit));

    private bool AreWholeIn(double unitsPerMegabit) => _demand.Terms.Recorders
        .SelectMany(recorder => recorder.Collects.Select(collect => collect.Megabits)
            .Concat([recorder.RateMbps, recorder.StorageMegabits, recorder.InitialMegabits, recorder.GenerationMbps]))
        .Concat(_demand.World.Antennas.Select(antenna => antenna.RateMbps))
        .Where(double.IsFinite)
        .All(amount => Math.Abs((amount * unitsPerMegabit) - Math.Round(amount * unitsPerMegabit)) < 1e-6);

    private IEnumerable<Sum> ShortDays(int satellite) =>
        from day in Enumerable.Range(0, Days.WholeIn(_demand.World.Horizon)).Select(Days.WindowOf)
        where _demand.Terms.Needs[satellite].MostNeededPerDay > 0
        let booked = Sum.Count([.. _rows[satellite].Where(link => link.Window.Overlaps(day)).Select(link =>
            _program.All(
                link.IsPresent, _program.Whether(link.Start >= day.Start), _program.Whether(link.Start <= day.End - 1)))])
        from least in _demand.Terms.Needs[satellite].MinsPerDay
        select _program.Above(0, least - booked);

    /// <summary>The first gap's start, and each link, needs a next link in time, unless the horizon ends in time.</summary>
    private IEnumerable<Sum> LongGaps(int satellite)
    {
        var (needs, horizonSeconds) = (_demand.Terms.Needs[satellite], _demand.World.Horizon.LengthSeconds);
        var ends = _rows[satellite].Select(link => (link.IsPresent, link.End)).Prepend((Flag.True, needs.FirstGapStart));
        foreach (var (greatest, (isPresent, end)) in needs.MaxGapsSeconds.SelectMany(_ => ends, ValueTuple.Create))
        {
            var (isMissed, reach) = (_program.NewFlag(), new TimeWindow((int)end.Least, (int)end.Most + greatest + 1));
            List<Flag> followers = [.. _rows[satellite].Where(next => next.Window.Overlaps(reach)).Select(next =>
            {
                var follows = _program.NewFlag();
                _program.RequireAny(!follows, next.IsPresent);
                _program.Require(next.Start >= end, follows);
                _program.Require(next.Start <= end + greatest, follows);
                return follows;
            })];
            _program.RequireAny([!isPresent, isMissed, _program.Whether(end >= horizonSeconds - greatest), .. followers]);
            yield return isMissed;
        }
    }
}
