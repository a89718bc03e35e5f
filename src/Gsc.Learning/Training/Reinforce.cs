using Gsc.Learning.Assigning;
using Gsc.Learning.Networks;
using Gsc.Learning.Tensors;
using Gsc.Search.Problems;

namespace Gsc.Learning.Training;

/// <summary>Williams's policy gradient with a greedy roll-out baseline: lines 5 to 11 of the paper's Algorithm 1.</summary>
internal static class Reinforce
{
    /// <summary>
    /// Adds one instance's gradient of expected profit to the learner's. The first roll-out is held against the baseline's
    /// profit, as in the paper. Each later one is held against the mean of that and the roll-outs before it, which is steadier
    /// and, since it does not depend on the roll-out itself, adds no bias.
    /// </summary>
    public static void Learn(Network learner, Network baseline, Tape tape, Board board, int rollouts, Rng random)
    {
        baseline.PlayGreedily(board);
        var (scale, total) = (board.Profit, board.Profit);

        board.Reset();
        var encoding = learner.Encode(tape, board);
        var encoded = tape.Mark;
        for (var count = 1; count <= rollouts; count++)
        {
            var choices = learner.Sample(tape, encoding, board, random);
            var advantage = (board.Profit - (total / count)) / scale;
            choices.ForEach(choice => choice.Reinforce(advantage));
            tape.Unwind(encoded);
            total += board.Profit;
        }

        tape.Unwind();
    }
}
