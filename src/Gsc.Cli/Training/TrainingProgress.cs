using System.Diagnostics;
using Gsc.Cli.Display;
using Gsc.Learning.Training;

namespace Gsc.Cli.Training;

/// <summary>A line for each epoch and, on a terminal, one that counts the batches in between.</summary>
internal sealed class TrainingProgress(TextWriter output, Terminal terminal)
{
    private readonly Stopwatch _clock = Stopwatch.StartNew();

    public void Show(Trainer trainer, EpochSummary? closed)
    {
        var (settings, elapsed) = (trainer.Settings, Readable.Span(_clock.Elapsed));
        if (closed is not null)
        {
            Clear();
            output.WriteLine($"Epoch {closed.Epoch}/{settings.Epochs}  {elapsed}  profit {closed.Profit:0.0}  "
                + $"baseline {closed.BaselineProfit:0.0}  p = {closed.PValue:0.000}"
                + (closed.ReplacesBaseline ? "  new baseline" : ""));
        }
        else if (terminal.Width is not null)
        {
            Clear();
            output.Write(terminal.Clip(
                $"Epoch {trainer.EpochsDone + 1}/{settings.Epochs}  {elapsed}  batch {trainer.BatchesDone}/{settings.Batches}"));
        }
    }

    public void Clear() => output.Write(terminal.Width is null ? "" : Terminal.ClearLine);
}
