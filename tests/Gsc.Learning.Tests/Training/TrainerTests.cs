using Gsc.Learning.Networks;
using Gsc.Learning.Training;

namespace Gsc.Learning.Tests.Training;

public sealed class TrainerTests
{
    private static readonly TrainingSettings Brief = new()
    {
        Shape = new NetworkShape(Width: 8, Heads: 2, Layers: 1, Hidden: 8),
        Requests = 30,
        Antennas = 1,
        Epochs = 2,
        Batches = 2,
        BatchSize = 18,
        Rollouts = 2,
    };

    [Fact]
    public void Training_from_random_weights_beats_them_and_replaces_the_baseline()
    {
        var epochs = Finish(new Trainer(Brief with { Requests = 60, Batches = 20, BatchSize = 8, Rollouts = 4 }), threads: 1);

        Assert.True(epochs[0].ReplacesBaseline);
        Assert.Equal(epochs[0].Profit, epochs[1].BaselineProfit);
        Assert.InRange(epochs[1].Profit / epochs[0].BaselineProfit, 1.05, 2);
    }

    [Fact]
    public void A_baseline_that_is_not_beaten_stays()
    {
        var epoch = Finish(new Trainer(Brief with { Epochs = 1, LearningRate = 0 }), threads: 1)[0];

        Assert.Equal((epoch.BaselineProfit, false), (epoch.Profit, epoch.ReplacesBaseline));
    }

    [Fact]
    public void Neither_threads_nor_stopping_at_every_step_change_the_outcome()
    {
        var straight = new Trainer(Brief);
        Finish(straight, threads: 1);

        var resumed = new Trainer(Brief);
        while (!resumed.IsFinished)
        {
            Assert.ThrowsAny<OperationCanceledException>(() => resumed.Step(3, new CancellationToken(canceled: true)));
            resumed.Step(3, TestContext.Current.CancellationToken);
            resumed = Trainer.FromCheckpoint(resumed.ToCheckpoint());
        }

        Assert.Equal(Brief, resumed.Settings);
        Assert.Equal(straight.ToCheckpoint(), resumed.ToCheckpoint());
    }

    [Fact]
    public void Adams_first_step_is_the_rate_and_it_climbs_to_a_summit()
    {
        var adam = new Adam(2);
        var point = adam.Ascend([0, 0], [6, -200], rate: 0.1);
        Assert.Equal([0.1, -0.1], point.Select(value => Math.Round(value, 6)));

        for (var step = 0; step < 500; step++)
        {
            point = adam.Ascend(point, [2 * (3 - point[0]), 200 * (-1 - point[1])], rate: 0.1);
        }

        Assert.Equal([3.0, -1.0], point.Select(value => Math.Round(value, 4)));
    }

    [Fact]
    public void The_t_test_agrees_with_SciPy()
    {
        double[] first = [12, 15, 9, 14, 11, 13], second = [11, 12, 10, 11, 11, 10];

        Assert.Equal(0.045633563237, PairedTTest.PValueOfGreater(first, second), 1e-9);
        Assert.Equal(1 - 0.045633563237, PairedTTest.PValueOfGreater(second, first), 1e-9);
    }

    private static List<EpochSummary> Finish(Trainer trainer, int threads)
    {
        List<EpochSummary> epochs = [];
        while (!trainer.IsFinished)
        {
            if (trainer.Step(threads, TestContext.Current.CancellationToken) is { } closed)
            {
                epochs.Add(closed);
            }
        }

        return epochs;
    }
}
