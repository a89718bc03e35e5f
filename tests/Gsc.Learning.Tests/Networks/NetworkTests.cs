using Gsc.Learning.Networks;
using Gsc.Learning.Policies;
using Gsc.Learning.Tensors;
using Gsc.Learning.Training;
using Gsc.Search.Problems;

namespace Gsc.Learning.Tests.Networks;

public sealed class NetworkTests
{
    [Fact]
    public void Every_weights_gradient_through_two_rollouts_of_one_encoding_matches_finite_differences()
    {
        var board = InstanceGenerator.BoardOf(InstanceGenerator.Generate(8, 2, new Rng(1), minutes: 120));
        var network = new Network(new NetworkShape(Width: 4, Heads: 2, Layers: 2, Hidden: 5));

        // Biases start at zero, where a ReLU may have no slope.
        var jitter = new Rng(2);
        double[] at = [.. network.Parameters.RandomWeights(jitter).Select(weight => weight + (0.1 * jitter.NextDouble()))];
        WeightedLogLikelihood(at);

        FiniteDifferences.AssertMatch(network.Parameters.Gradients(), at, WeightedLogLikelihood);

        double WeightedLogLikelihood(double[] weights)
        {
            var (tape, random, sum) = (new Tape(isRecording: true), new Rng(3), 0.0);
            network.Parameters.Load(weights, hasGradients: true);
            board.Reset();
            var encoding = network.Encode(tape, board);
            var encoded = tape.Mark;
            foreach (var advantage in new[] { 0.7, -0.4 })
            {
                var choices = network.Sample(tape, encoding, board, random);
                sum += advantage * choices.Sum(choice => Math.Log(choice.Probability));
                choices.ForEach(choice => choice.Reinforce(advantage));
                tape.Unwind(encoded);
            }

            tape.Unwind();
            return sum;
        }
    }

    [Fact]
    public void A_network_of_the_papers_sizes_plays_to_the_end()
    {
        var board = InstanceGenerator.BoardOf(InstanceGenerator.Generate(20, 4, new Rng(1)));

        Policy.Untrained(new NetworkShape(128, 8, 3, 512), new Rng(2)).ToNetwork().PlayGreedily(board);

        Assert.True(board.IsFinished);
        Assert.InRange(board.Profit, 20, 200);
    }

    [Fact]
    public void Choices_are_drawn_by_their_probabilities()
    {
        var (probabilities, random) = (new Matrix().Reset(3, 1, hasGradients: false), new Rng(1));
        (probabilities.Values[0], probabilities.Values[2]) = (0.2, 0.8);

        var counts = Enumerable.Range(0, 10_000).CountBy(_ => Choice.Make(probabilities, random).Position).ToDictionary();

        Assert.Equal([0, 2], counts.Keys.Order());
        Assert.InRange(counts[0], 1850, 2150);
    }
}
