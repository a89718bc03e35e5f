using Gsc.Learning.Assigning;
using Gsc.Learning.Tensors;
using Gsc.Search.Problems;

namespace Gsc.Learning.Networks;

/// <summary>A scenario as the two decoders read it.</summary>
internal sealed record Encoding(Matrix ForAntennas, TaskDecoder.Projections ForTasks);

/// <summary>
/// The policy network of Ou et al., "Deep reinforcement learning method for satellite range scheduling problem" (2023),
/// which is "the paper" throughout this assembly. It serves one thread.
/// </summary>
internal sealed class Network
{
    private readonly Encoder _encoder;
    private readonly AntennaDecoder _antennas;
    private readonly TaskDecoder _tasks;

    public Network(NetworkShape shape) =>
        (_encoder, _antennas, _tasks) = (new(Parameters, shape), new(Parameters, shape), new(Parameters, shape));

    public Parameters Parameters { get; } = new();

    /// <param name="board">With nothing taken yet, and not finished.</param>
    public Encoding Encode(Tape tape, Board board)
    {
        var embeddings = _encoder.Embed(tape, board);
        return new Encoding(_antennas.Prepare(tape, embeddings), _tasks.Prepare(tape, embeddings));
    }

    /// <summary>Chooses an antenna, and then an offer for it, which it takes.</summary>
    /// <param name="random">Draws each choice by its probability. Without it, the likeliest is made.</param>
    public (Choice Antenna, Choice Task) Step(Tape tape, Encoding encoding, Board board, Rng? random)
    {
        var antenna = Choice.Make(_antennas.Decode(tape, encoding.ForAntennas, board), random);
        var queue = board.Queues[antenna.Position];
        var task = Choice.Make(_tasks.Decode(tape, encoding.ForTasks, board, queue), random);
        board.Take(queue, queue.Shortlist[task.Position]);
        return (antenna, task);
    }

    /// <summary>Starts the board afresh, and makes the likeliest choices until nothing more fits or it is told to stop.</summary>
    public void PlayGreedily(Board board, Func<bool>? mustStop = null)
    {
        board.Reset();
        if (board.IsFinished)
        {
            return;
        }

        var tape = new Tape(isRecording: false);
        var encoding = Encode(tape, board);
        var encoded = tape.Mark;
        while (!board.IsFinished && mustStop?.Invoke() != true)
        {
            Step(tape, encoding, board, random: null);
            tape.Unwind(encoded);
        }
    }

    /// <summary>Starts the board afresh, and draws choices until nothing more fits.</summary>
    public List<Choice> Sample(Tape tape, Encoding encoding, Board board, Rng random)
    {
        List<Choice> choices = [];
        board.Reset();
        while (!board.IsFinished)
        {
            var (antenna, task) = Step(tape, encoding, board, random);
            choices.AddRange(antenna, task);
        }

        return choices;
    }
}
