using Gsc.Search.Islands.Stopping;
using Gsc.Search.Storage;

namespace Gsc.Search.Islands;

/// <summary>Turns a run's budgets into each epoch's allowance and progress, and into the rule that stops it.</summary>
/// <param name="Patience">The problem's own, for a run with no budget.</param>
/// <param name="Cycles">Null where progress runs once from 0 to 1.</param>
internal sealed record Pacing(RunSettings Settings, long Patience, Cycles? Cycles)
{
    // The pace of an extension with both budgets is an estimate, and its cycle should end before the time does.
    private const double TimeMargin = 0.95;

    // Up to so many islands each take a whole epoch of a long walk. More share the work of that many.
    private const int UnhurriedIslands = 2;

    // A short time limit shortens the epochs to no less than this, since each has to load its plan.
    private const double HurriedShare = 0.125;

    /// <summary>Where progress in time counts from: the end of a head start, or the beginning of an extension.</summary>
    public (TimeSpan Elapsed, long Spent) Outset { get; init; }

    public StoppingRule Rule => StoppingRule.Unbeatable
        .Or(StoppingRule.AfterTime(Settings.TimeLimit))
        .Or(StoppingRule.Finished)
        .Or(StoppingRule.AfterEvaluations(Settings.Evaluations))
        .Or(StoppingRule.AfterStagnation(Stagnation).OnlyWhen(run => Cycles?.IsAtEnd(run.Evaluations) ?? true));

    private bool HasBudget => Settings.Evaluations is not null || Settings.TimeLimit is not null;

    private long? Stagnation => Settings.Stagnation ?? (HasBudget ? null : Patience);

    public static Pacing Start(RunSettings settings, long patience)
    {
        var pacing = new Pacing(settings, Math.Max(1, patience), null);
        return pacing.HasBudget ? pacing : pacing with { Cycles = new Cycles(0, settings.Stagnation ?? pacing.Patience) };
    }

    public static Pacing Read(Unpacker bytes) =>
        new(RunSettings.Read(bytes), bytes.ReadLong(), bytes.ReadBool() ? new Cycles(bytes.ReadLong(), bytes.ReadLong()) : null)
        {
            Outset = bytes.Version == 1 ? default : (bytes.ReadTime(), bytes.ReadLong()),
        };

    public void Write(Packer bytes)
    {
        Settings.Write(bytes);
        bytes.Write(Patience).Write(Cycles is not null);
        if (Cycles is not null)
        {
            bytes.Write(Cycles.Origin).Write(Cycles.Length);
        }

        bytes.Write(Outset.Elapsed).Write(Outset.Spent);
    }

    /// <summary>What the next epoch may spend, over all its islands.</summary>
    public long Allowance(long spent, int islands) => Math.Min(
        long.CreateSaturating((Int128)Settings.EpochEvaluations * islands),
        Math.Min(Settings.Evaluations - spent ?? long.MaxValue, Cycles?.LeftInCycle(spent) ?? long.MaxValue));

    /// <summary>
    /// The same for an epoch of long walks. Their gains add up only between epochs, so even a small budget has many.
    /// </summary>
    public long WalkAllowance(long spent, TimeSpan elapsed, int islands, double shortestShare)
    {
        const int FewestEpochs = 24;
        var usual = Settings.EpochEvaluations * Math.Max(Math.Min(islands, UnhurriedIslands), islands * shortestShare);
        var affordable = EvaluationsIn(Settings.TimeLimit - Outset.Elapsed, spent, elapsed) ?? 0;
        var most = Math.Min(usual, (Cycles?.Length ?? Settings.Evaluations) / FewestEpochs
            ?? Math.Max(usual * HurriedShare, affordable / FewestEpochs));
        return Math.Min(Allowance(spent, islands), Math.Max(islands, long.CreateSaturating(most)));
    }

    /// <summary>The next epoch is expected to take as long as the last one did.</summary>
    public (double From, double To) Stretch(long spent, long allowance, TimeSpan elapsed, TimeSpan lastEpoch) =>
        Cycles?.Stretch(spent, allowance) ?? (Share(spent, elapsed), Share(spent + allowance, elapsed + lastEpoch));

    /// <summary>A budget that is used up and not extended no longer applies. Progress runs afresh over the extension.</summary>
    public Pacing Extend(long spent, TimeSpan elapsed, long? evaluations, TimeSpan? time)
    {
        var evaluationsLeft = Settings.Evaluations > spent ? Settings.Evaluations - spent : null;
        var timeLeft = Settings.TimeLimit > elapsed ? Settings.TimeLimit - elapsed : null;
        evaluationsLeft = evaluations is { } more ? Add(more, evaluationsLeft ?? 0) : evaluationsLeft;
        timeLeft = time is null ? timeLeft : time + (timeLeft ?? TimeSpan.Zero);

        var total = evaluationsLeft is { } left ? Add(spent, left) : (long?)null;
        var settings = Settings with { Evaluations = total, TimeLimit = elapsed + timeLeft };
        if (settings is { Evaluations: null, TimeLimit: not null })
        {
            return new Pacing(settings, Patience, Cycles: null) { Outset = (elapsed, spent) };
        }

        var affordable = (long?)(TimeMargin * EvaluationsIn(timeLeft, spent, elapsed));
        var length = new[] { evaluationsLeft, affordable }.Min() ?? Settings.Stagnation ?? Patience;
        return this with { Settings = settings, Cycles = new Cycles(spent, Math.Max(1, length)) };
    }

    private static long Add(long first, long second) => long.CreateSaturating((Int128)first + second);

    /// <summary>At the pace since the outset. Null before there is a pace.</summary>
    private double? EvaluationsIn(TimeSpan? time, long spent, TimeSpan elapsed) =>
        spent > Outset.Spent && elapsed > Outset.Elapsed ? (spent - Outset.Spent) * (time / (elapsed - Outset.Elapsed)) : null;

    private double Share(long spent, TimeSpan elapsed)
    {
        var ofTime = elapsed >= Settings.TimeLimit ? 1 : (elapsed - Outset.Elapsed) / (Settings.TimeLimit - Outset.Elapsed) ?? 0;
        return Math.Min(1, Math.Max((double)spent / Settings.Evaluations ?? 0, ofTime));
    }
}
