using Gsc.Learning.Assigning;
using Gsc.Learning.Tensors;

namespace Gsc.Learning.Networks;

/// <summary>
/// Equations 20 to 23 of the paper: the whole scenario and the antenna's last task make a context, which takes a glimpse at
/// the antenna's offers and then points at one. Each offer's key also holds its contention as it now stands.
/// </summary>
internal sealed class TaskDecoder(Parameters parameters, NetworkShape shape)
{
    private readonly Linear _ofScenario = new(parameters, shape.Width, shape.Width);
    private readonly Linear _ofLastTask = new(parameters, shape.Width, shape.Width);
    private readonly Linear _glimpseKey = new(parameters, shape.Width, shape.Width);
    private readonly Linear _glimpseValue = new(parameters, shape.Width, shape.Width);
    private readonly Linear _query = new(parameters, shape.Width, shape.Width);
    private readonly Linear _fixedKey = new(parameters, shape.Width, shape.Width);
    private readonly Linear _changingKey = new(parameters, Features.ChangingCount, shape.Width);

    public Projections Prepare(Tape tape, Matrix embeddings) => new(
        _ofScenario.Apply(tape, tape.MeanRow(embeddings)),
        _ofLastTask.Apply(tape, embeddings),
        _glimpseKey.Apply(tape, embeddings),
        _glimpseValue.Apply(tape, embeddings),
        _fixedKey.Apply(tape, embeddings));

    /// <summary>The probability of each offer on the queue's shortlist.</summary>
    public Matrix Decode(Tape tape, Projections prepared, Board board, AntennaQueue queue)
    {
        var offers = queue.Shortlist.ToArray();
        var context = tape.Sum(prepared.Scenario, tape.Gather(prepared.AsLastTask, [queue.LastTaken]));
        var glimpse = tape.Attend(context, prepared.GlimpseKeys, prepared.GlimpseValues, shape.Heads, [offers]);
        var changing = _changingKey.Apply(tape, Features.OfOffers(tape, board, offers));
        var keys = tape.Rectify(tape.Sum(tape.Gather(prepared.Keys, offers), changing));
        return tape.Softmax(tape.Point(_query.Apply(tape, glimpse), keys));
    }

    /// <summary>All that no step changes.</summary>
    internal sealed record Projections(Matrix Scenario, Matrix AsLastTask, Matrix GlimpseKeys, Matrix GlimpseValues, Matrix Keys);
}
