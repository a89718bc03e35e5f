using Gsc.Cli.Shell;
using Gsc.Formats.Sources;
using Gsc.Learning.Training;
using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Cli.Training;

/// <summary>A policy file, and the checkpoint beside it.</summary>
internal sealed class TrainingFiles
{
    public TrainingFiles(string policyPath)
    {
        if (policyPath == "" || Path.EndsInDirectorySeparator(policyPath) || Directory.Exists(policyPath))
        {
            throw new BadInputException(new Place("--out"), $"{Quote.Of(policyPath)} is a folder. Name a file for the policy.");
        }

        PolicyPath = policyPath;
    }

    public string PolicyPath { get; }

    private string CheckpointPath => $"{PolicyPath}.checkpoint";

    /// <summary>Writes the first checkpoint, so that a place that cannot be written is refused before any work.</summary>
    public Trainer Begin(TrainingSettings settings)
    {
        if (File.Exists(CheckpointPath) && Resume() is { IsFinished: false } and not { EpochsDone: 0, BatchesDone: 0 })
        {
            throw new BadInputException(
                new Place(File: CheckpointPath), "The checkpoint is unfinished. Add --resume, or delete it to start afresh.");
        }

        var trainer = new Trainer(settings);
        AtomicFile.Write(CheckpointPath, stream => stream.Write(trainer.ToCheckpoint()));
        return trainer;
    }

    public Trainer Resume()
    {
        var findings = new FindingList();
        var file = DiskFiles.Instance.Read(CheckpointPath, new Place("--resume"), findings);
        findings.ThrowIfErrors();
        try
        {
            return Trainer.FromCheckpoint(file!.Bytes);
        }
        catch (InvalidDataException fault)
        {
            throw new BadInputException(new Place(File: CheckpointPath), $"{fault.Message} Delete it to start afresh.");
        }
    }

    public void Save(Trainer trainer)
    {
        AtomicFile.Write(CheckpointPath, stream => stream.Write(trainer.ToCheckpoint()));
        AtomicFile.Write(PolicyPath, stream => stream.Write(trainer.ToPolicy()));
    }

    public override string ToString() => Messages.Printable(PolicyPath);
}
