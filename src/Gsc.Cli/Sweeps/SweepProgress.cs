using Gsc.Cli.Display;
using Gsc.Grains.Sweeps;
using Gsc.V1;

namespace Gsc.Cli.Sweeps;

/// <summary>A sweep's progress: one live line on a terminal, and in a pipe a line for each twentieth of its rows.</summary>
internal sealed class SweepProgress(TextWriter output, Terminal terminal) : IDisposable
{
    private const int MostLines = 20;

    private int _linesPassed = -1;

    public void Show(SweepRun run)
    {
        if (terminal.Width is not null)
        {
            output.Write(Terminal.ClearLine + terminal.Clip(SweepText.ProgressOf(run)));
        }
        else if (MostLines * run.EndedRows / run.TotalRows is var lines && lines > _linesPassed)
        {
            _linesPassed = lines;
            output.WriteLine(SweepText.ProgressOf(run));
        }
    }

    public void Dispose() => output.Write(terminal.Width is null ? "" : Terminal.ClearLine);
}
