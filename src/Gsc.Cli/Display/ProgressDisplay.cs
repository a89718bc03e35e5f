using System.Diagnostics;
using Gsc.Cli.Shell;
using Gsc.Grains.Campaigns;
using Gsc.V1;

namespace Gsc.Cli.Display;

/// <summary>A campaign's progress: one live line on a terminal, and a plain line now and then in a pipe.</summary>
internal sealed class ProgressDisplay : IDisposable
{
    private const string Spinner = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
    private const int BarLength = 12;

    private static readonly TimeSpan Frame = TimeSpan.FromMilliseconds(125);
    private static readonly TimeSpan ShortestLineGap = TimeSpan.FromSeconds(2);

    private readonly Lock _gate = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly TextWriter _output;
    private readonly Terminal _terminal;
    private readonly Timer _ticks;
    private Campaign? _campaign;
    private TimeSpan _nextLine;

    public ProgressDisplay(TextWriter output, Terminal terminal)
    {
        // The terminal echoes ^C after the live line, which could no longer be wiped if that made it wrap.
        (_output, _terminal) = (output, terminal with { Width = terminal.Width - "^C".Length });
        _ticks = new Timer(_ => Tick(), state: null, Frame, Frame);
    }

    private bool IsLive => _terminal.Width is not null;

    public static ProgressDisplay OnStandardError() => new(Console.Error, Terminal.OfErrors());

    public void Show(Campaign campaign)
    {
        lock (_gate)
        {
            var isNews = campaign.State != _campaign?.State;
            _campaign = campaign;
            if (!IsLive && !campaign.HasEnded && (isNews || _clock.Elapsed >= _nextLine))
            {
                WriteLine(campaign);
            }
        }
    }

    /// <summary>Wipes the live line.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _ticks.Dispose();
            _output.Write(IsLive && _campaign is not null ? Terminal.ClearLine : "");
            _campaign = null;
        }
    }

    private static string Bar(double share)
    {
        var filled = (int)(share * BarLength);
        return $"{new string('█', filled)}{new string('░', BarLength - filled)} {(int)(share * 100),3}% ";
    }

    private void Tick()
    {
        lock (_gate)
        {
            if (_campaign is not { } campaign)
            {
                return;
            }

            if (IsLive)
            {
                Redraw(campaign);
            }
            else if (ProgressText.PreparationOf(campaign) is not null && _clock.Elapsed >= _nextLine)
            {
                WriteLine(campaign);
            }
        }
    }

    private void Redraw(Campaign campaign)
    {
        var spinner = Spinner[(int)(_clock.Elapsed / Frame) % Spinner.Length];
        var bar = ProgressText.ShareOfStage(campaign) is { } share ? Bar(share) : "";
        _output.Write(Terminal.ClearLine + _terminal.Clip($"{spinner} {bar}{Messages.Printable(ProgressText.Of(campaign))}"));
    }

    private void WriteLine(Campaign campaign)
    {
        // The lines thin out, so that a night's run leaves a short log.
        _nextLine = _clock.Elapsed + (_clock.Elapsed / 10 > ShortestLineGap ? _clock.Elapsed / 10 : ShortestLineGap);
        _output.WriteLine(Messages.Printable(ProgressText.Of(campaign)));
    }
}
