using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Formulations;

/// <summary>A link that a program may place in an opening. An absent one lies at the opening's start.</summary>
/// <param name="Length">Where it is a choice, an absent link has none. Otherwise it is a constant.</param>
public sealed record LinkVariables(Opening Opening, Flag IsPresent, Sum Start, Sum Length, Sum End)
{
    public TimeWindow Window => Opening.Window;

    /// <summary>Whether it is history or a pin, which is always present.</summary>
    public bool IsFixed => Opening.Fixity != Fixity.Free;

    /// <summary>Whether it can only be all of its opening.</summary>
    public bool FillsOpening => Window.Seconds == Opening.ShortestSeconds;

    /// <summary>0 where it is absent.</summary>
    public Sum Seconds => Length.Terms.Count == 0 ? Length.Constant * IsPresent : Length;

    /// <summary>0 where it is absent, so that those of a subject's alternatives add up to the one that is chosen.</summary>
    public Sum StartIfPresent => Start - (Window.Start * !IsPresent);

    /// <summary>When it holds a row.</summary>
    public OptionalInterval On(Hold hold) =>
        new(IsPresent, Start - hold.SecondsBefore, Length + hold.TurnaroundSeconds, End + hold.SecondsAfter);

    /// <param name="values">By variable.</param>
    public TimeWindow TimeIn(long[] values) => new((int)Start.ValueIn(values), (int)End.ValueIn(values));
}
