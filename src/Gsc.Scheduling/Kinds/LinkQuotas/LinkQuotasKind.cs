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
            [.. demand.Quotas.At(input.Place / "quotas").Select(entry => ReadQuota(entry.Item, entry.Place, setting, fields))],
            Math.Max(1, fields.Duration(demand.MinDuration, input.Place / "minDuration") ?? 0));
    }

    private static Quota ReadQuota(LinkQuota quota, Place place, Setting setting, FieldReader fields)
    {
        var satellite = fields.Satellite(setting.Satellites, quota.Satellite, place / "satellite");
        var period = fields.Window(quota.Start, quota.End, place);
        var seconds = fields.Duration(quota.Duration, place / "duration") ?? fields.PositiveDuration(null, place / "duration");
        var plannable = Math.Max(0, period.Intersect(setting.Horizon.Window).Seconds);
        if (!period.IsEmpty && seconds > plannable)
        {
            fields.Findings.Warn(place / "duration",
                $"{Durations.Format(seconds)} cannot be met: the period has {Durations.Format(plannable)} within the horizon.");
        }

        return new Quota(satellite, period, seconds);
    }

    private sealed class ValidQuotas(Quota[] quotas, int shortestSeconds) : IValidDemand
    {
        public Demand Compile(World world) => new QuotaDemand(world, quotas, shortestSeconds);
    }
}
