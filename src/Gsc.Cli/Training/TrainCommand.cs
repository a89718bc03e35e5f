using System.CommandLine;
using Gsc.Cli.Display;
using Gsc.Cli.Shell;
using Gsc.Learning.Training;

namespace Gsc.Cli.Training;

internal sealed class TrainCommand
{
    private const int MostThreads = 1024;

    private readonly TrainingOptions _options = new();
    private readonly Option<long?> _threads = OptionValues.Count("--threads", "Default: one for each core.", most: MostThreads);
    private readonly Option<bool> _resume = new("--resume") { Description = "Carries on from the checkpoint beside --out." };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The policy file to write. Its checkpoint is FILE.checkpoint.",
        HelpName = "FILE",
        DefaultValueFactory = _ => Path.Combine("out", "learned.policy"),
    };

    public static Command Create()
    {
        var train = new TrainCommand();
        var command = new Command("train", "Trains a policy for --algorithm learned, on random requests.")
        {
            train._out, train._resume, train._threads,
        };
        train._options.AddTo(command);
        command.SetAction((parsed, interruption) => Task.Run(() => train.Run(parsed, interruption), CancellationToken.None));
        return command.WithExamples(
            "gsc train --requests 400 --antennas 6 --out busy.policy",
            "gsc train --out busy.policy --resume --epochs 40",
            "gsc plan requests.yaml --policy busy.policy");
    }

    private static void Train(Trainer trainer, TrainingFiles files, int threads, CancellationToken interruption)
    {
        var progress = new TrainingProgress(Console.Error, Terminal.OfErrors());
        try
        {
            while (!trainer.IsFinished)
            {
                var closed = trainer.Step(threads, interruption);
                if (closed is not null)
                {
                    files.Save(trainer);
                }

                progress.Show(trainer, closed);
            }
        }
        catch (OperationCanceledException) when (trainer is not { EpochsDone: 0, BatchesDone: 0 })
        {
            // What has been learned is worth saving.
        }
        finally
        {
            progress.Clear();
        }
    }

    private int Run(ParseResult parsed, CancellationToken interruption)
    {
        var files = new TrainingFiles(parsed.GetRequiredValue(_out));
        var trainer = parsed.GetValue(_resume) ? files.Resume() : files.Begin(_options.Read(parsed));
        trainer.EndAfter(_options.ReadEpochs(parsed, trainer.Settings));

        Train(trainer, files, (int)(parsed.GetValue(_threads) ?? Environment.ProcessorCount), interruption);
        files.Save(trainer);
        Console.Error.WriteLine(trainer.IsFinished
            ? $"Wrote {files} after {Readable.Counted(trainer.EpochsDone, "epoch")}. Give it to gsc plan as --policy."
            : $"Stopped in epoch {trainer.EpochsDone + 1}, and wrote {files} as it stands. Add --resume to carry on.");
        return ExitCode.Done;
    }
}
