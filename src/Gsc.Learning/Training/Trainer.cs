using System.Collections.Concurrent;
using Gsc.Learning.Policies;
using Gsc.Learning.Tensors;
using Gsc.Search.Storage;

namespace Gsc.Learning.Training;

/// <summary>
/// The paper's Algorithm 1, a step at a time. The policy depends on the settings alone: not on the threads, nor on where the
/// training was stopped and resumed.
/// </summary>
public sealed class Trainer
{
    // A batch is summed in this many fixed parts, so that rounding is the same for any number of threads.
    private const int Parts = 16;

    private readonly ConcurrentBag<Tape> _spareTapes = [];
    private readonly Curriculum _curriculum;
    private readonly Adam _adam;
    private Policy _policy;
    private Policy _baseline;

    public Trainer(TrainingSettings settings)
    {
        (Settings, _curriculum) = (settings, new Curriculum(settings));
        _policy = _baseline = Policy.Untrained(settings.Shape, _curriculum.ForWeights());
        _adam = new Adam(_policy.Weights.Length);
    }

    private Trainer(Unpacker unpacker)
    {
        (_policy, _baseline) = (Policy.Read(unpacker), Policy.Read(unpacker));
        Settings = TrainingSettings.Read(unpacker, _policy.Shape);
        (_curriculum, _adam) = (new Curriculum(Settings), Adam.Read(unpacker, _policy.Weights.Length));
        (EpochsDone, BatchesDone) = (unpacker.ReadInt(), unpacker.ReadInt());
    }

    public TrainingSettings Settings { get; private set; }

    public int EpochsDone { get; private set; }

    /// <summary>Of the epoch that is under way.</summary>
    public int BatchesDone { get; private set; }

    public bool IsFinished => EpochsDone >= Settings.Epochs;

    /// <exception cref="InvalidDataException">With a sentence on what is wrong with the file.</exception>
    public static Trainer FromCheckpoint(byte[] file) => Envelope.OfCheckpoint.Open(file, unpacker => new Trainer(unpacker));

    public byte[] ToCheckpoint() => Envelope.OfCheckpoint.Seal(packer =>
    {
        _policy.Write(packer);
        _baseline.Write(packer);
        Settings.Write(packer);
        _adam.Write(packer);
        packer.Write(EpochsDone).Write(BatchesDone);
    });

    /// <summary>The file for <c>search.policy</c>.</summary>
    public byte[] ToPolicy() => _policy.ToBytes();

    /// <summary>The number of epochs is the one setting that can change on the way.</summary>
    public void EndAfter(int epochs) => Settings = Settings with { Epochs = epochs };

    /// <summary>Learns from one batch, or closes an epoch that has had all of its batches and sums it up.</summary>
    /// <exception cref="OperationCanceledException">The step was not taken, and nothing has changed.</exception>
    public EpochSummary? Step(int threads, CancellationToken cancellation)
    {
        var parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        if (BatchesDone == Settings.Batches)
        {
            return CloseEpoch(parallel);
        }

        var gradients = new double[Math.Min(Parts, Settings.BatchSize)][];
        Parallel.For(0, gradients.Length, parallel, part => gradients[part] = GradientsOf(part, cancellation));
        foreach (var part in gradients.Skip(1))
        {
            gradients[0].AsSpan().Add(part);
        }

        var rate = Enumerable.Repeat(Settings.Decay, EpochsDone).Aggregate(Settings.LearningRate, (a, b) => a * b);
        _policy = _policy with { Weights = _adam.Ascend(_policy.Weights, gradients[0], rate) };
        BatchesDone++;
        return null;
    }

    private double[] GradientsOf(int part, CancellationToken cancellation)
    {
        var (learner, baseline) = (_policy.ToNetwork(hasGradients: true), _baseline.ToNetwork());
        var tape = _spareTapes.TryTake(out var spare) ? spare : new Tape(isRecording: true);
        var first = (((long)EpochsDone * Settings.Batches) + BatchesDone) * Settings.BatchSize;
        for (var i = part; i < Settings.BatchSize; i += Parts)
        {
            cancellation.ThrowIfCancellationRequested();
            var (board, random) = _curriculum.Lesson(first + i);
            Reinforce.Learn(learner, baseline, tape, board, Settings.Rollouts, random);
        }

        _spareTapes.Add(tape);
        return learner.Parameters.Gradients();
    }

    private EpochSummary CloseEpoch(ParallelOptions parallel)
    {
        var (ours, theirs) = (new double[LearningTuning.TrialCount], new double[LearningTuning.TrialCount]);
        Parallel.For(0, LearningTuning.TrialCount, parallel, trial =>
        {
            var board = _curriculum.Trial(trial);
            _policy.ToNetwork().PlayGreedily(board);
            ours[trial] = board.Profit;
            _baseline.ToNetwork().PlayGreedily(board);
            theirs[trial] = board.Profit;
        });

        (EpochsDone, BatchesDone) = (EpochsDone + 1, 0);
        var summary = new EpochSummary(EpochsDone, ours.Average(), theirs.Average(), PairedTTest.PValueOfGreater(ours, theirs));
        _baseline = summary.ReplacesBaseline ? _policy : _baseline;
        return summary;
    }
}
