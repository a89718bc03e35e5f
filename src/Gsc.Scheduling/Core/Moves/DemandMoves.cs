using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>How a subject stands after it has looked for time at no cost to others.</summary>
public enum Need
{
    None,

    /// <summary>It would do better with more, and may force its way in.</summary>
    Wanted,

    /// <summary>The plan's standing suffers until it has more.</summary>
    Required,
}

/// <summary>
/// What one demand does on a working plan: its own moves, and its answers to the moves of others. Each leaves the demand's
/// own hard rules kept, but for the subjects that have lost time and have yet to be settled.
/// </summary>
public abstract class DemandMoves
{
    protected DemandMoves(WorkingPlan plan, int demand)
    {
        (Plan, Demand, Timeline, Table) = (plan, demand, plan.Timeline, plan.Timeline.Table);
        Subjects = [.. Enumerable.Range(0, Table.Models[demand].SubjectCount).Where(subject => OpeningsOf(subject).Count > 0)];
    }

    public abstract ILedger Ledger { get; }

    /// <summary>Those that have an opening here.</summary>
    public int[] Subjects { get; }

    /// <summary>Energy beside the scores: a slope toward their next step, or a preference between plans that tie.</summary>
    public virtual double Preference => 0;

    /// <summary>Tells plans with equal scores apart. Less is better.</summary>
    public virtual double TieBreak => 0;

    protected WorkingPlan Plan { get; }

    protected int Demand { get; }

    protected Timeline Timeline { get; }

    protected OpeningTable Table { get; }

    /// <summary>The weights of the scores have changed.</summary>
    public virtual void Aim()
    {
    }

    /// <summary>For a first plan: books what the standing depends on.</summary>
    public virtual void Require(Rng random)
    {
    }

    /// <summary>For a first plan, once every demand has what it requires: books what else is worth it.</summary>
    public abstract void Fill(Rng random);

    /// <summary>Begins a move, mostly by forcing a piece in.</summary>
    /// <returns>The subject that it was about.</returns>
    public abstract int Disturb(Rng random);

    /// <summary>Puts a booking of the old plan back.</summary>
    public abstract void Restore(PlacedLink home, Rng random);

    /// <summary>Withdraws whatever of a subject breaks its rules, now that it has lost time.</summary>
    public virtual void Settle(int subject)
    {
    }

    /// <summary>Makes up a loss at no cost to others, and settles the subject.</summary>
    public abstract void Repair(int subject, TimeWindow lost, Rng random);

    public abstract Need NeedOf(int subject);

    /// <summary>Makes up a loss at others' cost, and settles the subject.</summary>
    public abstract void Force(int subject, TimeWindow lost, Rng random);

    /// <summary>Whether an opening's subject might take free time there. It is asked often, and must be quick.</summary>
    public abstract bool Wants(Opening opening);

    /// <summary>Takes what it can use of the free time in a stretch of an opening.</summary>
    public abstract void Take(int opening, TimeWindow stretch, Rng random);

    /// <summary>Looks afresh at all of a subject's places, at no cost to others, since a site has opened.</summary>
    public abstract void Reconsider(int subject, Rng random);

    /// <summary>How much shorter a piece could be, with its rules kept.</summary>
    public virtual int SpareSeconds(int piece) => 0;

    /// <summary>How much longer it would like a piece to be.</summary>
    public virtual int LackingSeconds(int piece) => 0;

    /// <summary>Arranges a subject as its owner would prefer. The change stands only if it costs no score.</summary>
    /// <returns>Whether it is any better so.</returns>
    public virtual bool Tidy(int subject, Rng random) => false;

    protected PositionRange OpeningsOf(int subject) => Table.OpeningsOf(Demand, subject);

    protected List<int> PiecesOf(int subject) => Timeline.PiecesOf(Demand, subject);

    /// <summary>The energy that one more of a score saves, or for a score of which less is better, one less.</summary>
    protected double WorthOf(Score score) => Plan.Scorer.WorthOf(score, Demand);

    /// <summary>For a first plan, which may take long.</summary>
    protected IEnumerable<int> UntilInterrupted(IEnumerable<int> items) =>
        items.TakeWhile(_ => !Plan.Interruption.IsCancellationRequested);

    protected void Withdraw(int subject)
    {
        var pieces = PiecesOf(subject);
        while (pieces.Count > 0)
        {
            Plan.Remove(pieces[^1]);
        }
    }
}
