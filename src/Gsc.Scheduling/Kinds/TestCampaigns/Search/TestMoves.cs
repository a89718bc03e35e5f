using Gsc.Scheduling.Core.Moves;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Search;

/// <summary>How tests are booked and moved among other demands. Where their span counts, they keep close together.</summary>
internal sealed class TestMoves(TestCampaignDemand campaign, WorkingPlan plan, int demand) : OnePieceMoves(plan, demand)
{
    private readonly CampaignModel _model = campaign.Model;
    private readonly TestLedger _ledger = new(campaign, plan);
    private bool _isCompact;

    // Where the tests are to lie while none is booked.
    private int _centre;

    public override ILedger Ledger => _ledger;

    private TimeWindow Span => _ledger.Span.IsEmpty ? new TimeWindow(_centre, _centre) : _ledger.Span;

    public override void Aim() => _isCompact = WorthOf(TestScores.FitUse) > 0 || WorthOf(TestScores.SpanHours) > 0;

    public override void Require(Rng random)
    {
        _centre = random.Next(_model.World.Open.Start, _model.World.Open.End);
        base.Require(random);
    }

    public override int Disturb(Rng random)
    {
        if (_isCompact && random.Chance(TestTuning.GatherChancePerJob / Subjects.Length))
        {
            return Gather(random);
        }

        if (_isCompact && random.Chance(TestTuning.InwardChance) && JobAtEdge(random.Chance(0.5)) is >= 0 and var outermost)
        {
            Withdraw(outermost);
            Force(outermost, default, random);
            return outermost;
        }

        return base.Disturb(random);
    }

    /// <summary>Whether an optional test is worth a longer span is for a move of its own to find out.</summary>
    public override bool Wants(Opening opening) =>
        base.Wants(opening) && (IsRequired(opening.Subject) || RemotenessOf(opening) == 0);

    protected override int LongestSeconds(Opening opening) => opening.ShortestSeconds;

    protected override bool IsRequired(int subject) => !_model.Jobs[subject].IsOptional;

    protected override TimeWindow Allowed(Opening opening)
    {
        var (start, end) = opening.Window;
        foreach (var sibling in _model.Siblings[opening.Subject])
        {
            if (_ledger.TimeOf(sibling.Job) is { IsEmpty: false } time)
            {
                start = sibling.ComesFirst ? Math.Max(start, time.End) : start;
                end = sibling.ComesLast ? Math.Min(end, time.Start) : end;
            }
        }

        return new TimeWindow(start, end);
    }

    /// <summary>Any other start would hardly ever lie just where it keeps the span shortest.</summary>
    protected override TimeWindow Preferred(Opening opening, TimeWindow window, Rng random)
    {
        if (!_isCompact || !random.Chance(TestTuning.WithinSpanChance))
        {
            return window;
        }

        var span = Span;
        var start = Math.Clamp(span.Start, window.Start, window.End - opening.ShortestSeconds);
        return new TimeWindow(start, Math.Clamp(span.End, start + opening.ShortestSeconds, window.End));
    }

    /// <summary>A test that is now out of order is thrown out, unless it is fixed. Then the forced one goes again.</summary>
    protected override void OnForced(int subject)
    {
        foreach (var sibling in _model.Siblings[subject])
        {
            var (own, other) = (_ledger.TimeOf(subject), _ledger.TimeOf(sibling.Job));
            if (!own.IsEmpty && !other.IsEmpty
                && ((sibling.ComesFirst && other.End > own.Start) || (sibling.ComesLast && own.End > other.Start)))
            {
                if (PiecesOf(sibling.Job) is [var piece])
                {
                    Plan.Evict(piece);
                }
                else
                {
                    Withdraw(subject);
                }
            }
        }
    }

    protected override int RemotenessOf(Opening opening)
    {
        var span = Span;
        return !_isCompact ? 0 : Math.Max(
            0,
            Math.Max(span.Start - opening.Window.End, opening.Window.Start - span.End) + opening.ShortestSeconds);
    }

    /// <summary>Those that must come first do. Then the longest, as they are hardest to fit in later.</summary>
    protected override IEnumerable<int> InOrderOfEntry(Rng random) => Subjects
        .OrderBy(job => _model.Jobs[job].Procedure.After.Length)
        .ThenByDescending(job => (_model.Jobs[job].Candidates[0].Seconds / _model.TypicalSeconds) + random.NextDouble());

    /// <summary>The job that begins or ends the span, or -1 where it cannot move.</summary>
    private int JobAtEdge(bool isFirst)
    {
        foreach (var job in Subjects)
        {
            var time = _ledger.TimeOf(job);
            if (PiecesOf(job).Count > 0 && (isFirst ? time.Start == _ledger.Span.Start : time.End == _ledger.Span.End))
            {
                return job;
            }
        }

        return -1;
    }

    /// <summary>Good plans are compact and lie in separate stretches, between which single tests cannot walk.</summary>
    private int Gather(Rng random)
    {
        _centre = Rows.MiddleOf(Table[random.Next(Table.OpeningsOf(Demand).From, Table.OpeningsOf(Demand).To)].Window);
        var dropsOptional = random.Chance(0.5);
        foreach (var job in Subjects)
        {
            if (dropsOptional && !IsRequired(job))
            {
                Withdraw(job);
            }
            else if (PiecesOf(job) is [var piece])
            {
                Plan.Evict(piece);
            }
        }

        return Subjects[0];
    }
}
