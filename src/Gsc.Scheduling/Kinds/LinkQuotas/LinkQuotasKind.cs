using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.LinkQuotas;

/// <summary>Link time for each satellite in each period.</summary>
internal sealed class LinkQuotasKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.LinkQuotas;

    public IReadOnlyList<Score> Scores => QuotaScores.All;

    public IReadOnlyList<ISolver> Solvers { get; } = [new GreedyQuotaSolver()];

    public IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting) => [QuotaScores.FitTR, QuotaScores.FitGU];

    public IValidDemand Read(DemandInput input, Setting setting, FieldReader fields)
    {
        var demand = input.As<V1.LinkQuotas>();
        if (demand.Quotas.Count == 0)
        {
            fields.Error(input.Place / "quotas", "At least one quota is needed.");
        }

        return new ValidQuotas(
            [.. demand.Quotas.At(input.Place / "quotas").Select(entry => Read(entry.Item, entry.Place))],
            Math.Max(1, fields.Duration(demand.MinDuration, input.Place / "minDuration") ?? 0));

        Quota Read(LinkQuota quota, Place place) => ReadQuota(quota, place, input.Scenario.Baseline is not null, setting, fields);
    }

    private static Quota ReadQuota(LinkQuota quota, Place place, bool isReplan, Setting setting, FieldReader fields)
    {
        var satellite = fields.Satellite(setting.Satellites, quota.Satellite, place / "satellite");
        var period = fields.Window(quota.Start, quota.End, place);
        var seconds = fields.Duration(quota.Duration, place / "duration") ?? fields.PositiveDuration(null, place / "duration");
        var plannable = Math.Max(0, period.Intersect(setting.Horizon.Window).Seconds);
        if (!period.IsEmpty && seconds > plannable && !(isReplan && period.Start < 0))
        {
            fields.Findings.Warn(place / "duration",
                $"{Durations.Format(seconds)} cannot be met: the period has {Durations.Format(plannable)} within the horizon.");
        }

        return new Quota(satellite, period, seconds);
    }

    private sealed class ValidQuotas(Quota[] quotas, int shortestSeconds) : IValidDemand
    {
        public Demand Compile(World world)
        {
            var past = world.Commitments.Past.ToLookup(link => link.Satellite, link => link.Window);
            var left = quotas.Select(quota =>
                quota with { Seconds = Math.Max(0, quota.Seconds - past[quota.Satellite].Sum(quota.SecondsOf)) });
            return new QuotaDemand(world, [.. left], shortestSeconds);
        }
    }
}
