using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;

namespace Gsc.Scheduling.Kinds.LinkQuotas.Search;

/// <summary>What a timeline's links add up to, without history and pins.</summary>
internal sealed class QuotaLedger(QuotaModel model) : ILedger
{
    // Progress is summed in whole multiples of this, so that undoing a move gives back the very same sum.
    private const double ProgressUnit = 1.0 / (1 << 30);

    private readonly int[] _lacking = Array.ConvertAll(model.Quotas, quota => quota.Seconds);
    private long _progress;

    public long Seconds { get; private set; }

    public int Links { get; private set; }

    public int Met { get; private set; }

    /// <summary>
    /// The quotas that are met, with part marks for the rest. Those grow ever faster, so that finishing one pays.
    /// </summary>
    public double Progress => _progress * ProgressUnit;

    /// <summary>Negative where a quota has more than it needs.</summary>
    public int Lacking(int quota) => _lacking[quota];

    /// <summary>How much of a link would go to its satellite's unmet quotas.</summary>
    public int SecondsNeeded(int satellite, TimeWindow link)
    {
        var seconds = 0;
        foreach (var (_, quota) in model.QuotasOf(satellite).Near(link))
        {
            seconds = Math.Max(seconds, Math.Min(_lacking[quota], model.Quotas[quota].SecondsOf(link)));
        }

        return seconds;
    }

    /// <summary>Every link lies in a pass and clashes with none, so the other two scores are always 100.</summary>
    public double ValueOf(Score score) =>
        ReferenceEquals(score, QuotaScores.FitTR) ? model.PercentOfQuotas(model.FixedMet + Met)
        : ReferenceEquals(score, QuotaScores.FitGU) ? (model.FixedSeconds + Seconds) * model.PercentPerSecond
        : ReferenceEquals(score, QuotaScores.Bookings) ? model.FixedLinkCount + Links
        : 100;

    public void Record(int piece, Opening opening, TimeWindow before, TimeWindow after)
    {
        // The model's quotas have history and pins counted already.
        if (opening.Fixity == Fixity.Committed)
        {
            return;
        }

        Seconds += after.Seconds - before.Seconds;
        Links += Math.Sign(after.Seconds) - Math.Sign(before.Seconds);

        foreach (var (_, position) in model.QuotasOf(opening.Satellite).Near(opening.Window))
        {
            var quota = model.Quotas[position];
            var (was, now) = (_lacking[position], _lacking[position] + quota.SecondsOf(before) - quota.SecondsOf(after));
            _lacking[position] = now;
            if (was > 0 || now > 0)
            {
                Met += (now <= 0 ? 1 : 0) - (was <= 0 ? 1 : 0);
                _progress += ProgressOf(quota, now) - ProgressOf(quota, was);
            }
        }
    }

    private static long ProgressOf(Quota quota, int lacking)
    {
        var share = 1 - ((double)lacking / quota.Seconds);
        return (long)((lacking <= 0 ? 1 : QuotaTuning.NearlyMet * share * (1 + share) / 2) / ProgressUnit);
    }
}
