using Gsc.Cli.Training;
using Gsc.Learning.Training;
using Gsc.Text.Findings;

namespace Gsc.Cli.Tests.Training;

public sealed class TrainCommandTests : IDisposable
{
    private const string Brief = "--requests 12 --batches 1 --batch-size 2 --width 4";

    private readonly ScratchFolder _folder = new();

    [Fact]
    public async Task A_resumed_training_writes_the_policy_of_an_unbroken_one()
    {
        await TrainAsync("whole", $"{Brief} --epochs 2");
        await TrainAsync("parts", $"{Brief} --epochs 1");
        var halfway = Read("parts");

        await TrainAsync("parts", "--resume --epochs 2 --width 4");

        Assert.Equal(Read("whole"), Read("parts"));
        Assert.NotEqual(halfway, Read("parts"));
    }

    [Theory]
    [InlineData("", "unfinished. Add --resume")]
    [InlineData("--resume --seed 2", "--seed: The checkpoint was trained with another value")]
    [InlineData("--heads 3", "3 heads cannot share a width of 16")]
    public async Task A_refusal_leaves_an_unfinished_checkpoint_as_it_is(string options, string expected)
    {
        var trainer = new Trainer(new TrainingSettings { Requests = 12, BatchSize = 1 });
        trainer.Step(threads: 1, TestContext.Current.CancellationToken);
        new TrainingFiles(_folder.PathOf("policy")).Save(trainer);

        var refusal = await Assert.ThrowsAsync<BadInputException>(() => TrainAsync("policy", options));

        Assert.Contains(expected, refusal.Message);
        Assert.Equal(trainer.ToCheckpoint(), Read("policy.checkpoint"));
    }

    public void Dispose() => _folder.Dispose();

    private byte[] Read(string name) => File.ReadAllBytes(_folder.PathOf(name));

    private Task<int> TrainAsync(string name, string options) => TrainCommand.Create()
        .Parse(["--out", _folder.PathOf(name), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)])
        .InvokeAsync(new() { EnableDefaultExceptionHandler = false }, TestContext.Current.CancellationToken);
}
