using Gsc.Learning.Assigning;
using Gsc.Learning.Tensors;

namespace Gsc.Learning.Networks;

/// <summary>
/// Equations 14 to 19 of the paper: one feed-forward layer reads an antenna's state, and another the task that it was last
/// given. All antennas share the weights, so there may be any number of them.
/// </summary>
internal sealed class AntennaDecoder(Parameters parameters, NetworkShape shape)
{
    private readonly FeedForward _ofState = new(parameters, Features.AntennaCount, shape.Hidden, 1);
    private readonly FeedForward _ofTask = new(parameters, shape.Width, shape.Hidden, 1);

    /// <summary>What each offer adds to its antenna's score once it is taken. No step changes that.</summary>
    public Matrix Prepare(Tape tape, Matrix embeddings) => _ofTask.Apply(tape, embeddings);

    /// <summary>The probability of each antenna that still has offers.</summary>
    public Matrix Decode(Tape tape, Matrix prepared, Board board)
    {
        var ofState = _ofState.Apply(tape, Features.OfAntennas(tape, board));
        var ofTask = tape.Gather(prepared, [.. board.Queues.Select(queue => queue.LastTaken)]);
        return tape.Softmax(tape.Sum(ofState, ofTask));
    }
}
