using Gsc.Learning.Assigning;
using Gsc.Learning.Tensors;

namespace Gsc.Learning.Networks;

/// <summary>
/// Equations 9 to 13 of the paper. An offer attends to its request's offers and to its rivals, and not to all others, so
/// that the cost grows in step with the scenario.
/// </summary>
internal sealed class Encoder(Parameters parameters, NetworkShape shape)
{
    private readonly Linear _projection = new(parameters, Features.FixedCount + Features.ChangingCount, shape.Width);
    private readonly Layer[] _layers = [.. Enumerable.Range(0, shape.Layers).Select(_ => new Layer(parameters, shape))];

    /// <summary>An embedding for each offer.</summary>
    public Matrix Embed(Tape tape, Board board)
    {
        var embeddings = _projection.Apply(tape, Features.OfAllOffers(tape, board));
        var neighbours = board.Graph.Neighbours();
        foreach (var layer in _layers)
        {
            embeddings = layer.Apply(tape, embeddings, neighbours);
            tape.Release();
        }

        return embeddings;
    }

    private sealed class Layer(Parameters parameters, NetworkShape shape)
    {
        private readonly Linear _query = new(parameters, shape.Width, shape.Width);
        private readonly Linear _key = new(parameters, shape.Width, shape.Width);
        private readonly Linear _value = new(parameters, shape.Width, shape.Width);
        private readonly Linear _merge = new(parameters, shape.Width, shape.Width);
        private readonly SkipConnection _afterAttention = new(parameters, shape.Width);
        private readonly FeedForward _feedForward = new(parameters, shape.Width, shape.Hidden, shape.Width);
        private readonly SkipConnection _afterFeedForward = new(parameters, shape.Width);

        public Matrix Apply(Tape tape, Matrix input, int[][] neighbours)
        {
            var (queries, keys, values) = (_query.Apply(tape, input), _key.Apply(tape, input), _value.Apply(tape, input));
            var blends = _merge.Apply(tape, tape.Attend(queries, keys, values, shape.Heads, neighbours));
            var attended = _afterAttention.Apply(tape, input, blends);
            return _afterFeedForward.Apply(tape, attended, _feedForward.Apply(tape, attended));
        }
    }
}
