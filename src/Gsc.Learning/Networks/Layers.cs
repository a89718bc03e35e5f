using Gsc.Learning.Tensors;

namespace Gsc.Learning.Networks;

internal sealed class Linear(Parameters parameters, int inputs, int outputs)
{
    private readonly Matrix _weights = parameters.Add(inputs, outputs, spread: 1 / Math.Sqrt(inputs));
    private readonly Matrix _bias = parameters.Add(1, outputs);

    public Matrix Apply(Tape tape, Matrix input) => tape.Affine(input, _weights, _bias);
}

/// <summary>Two linear layers with a ReLU between them.</summary>
internal sealed class FeedForward(Parameters parameters, int inputs, int hidden, int outputs)
{
    private readonly Linear _first = new(parameters, inputs, hidden);
    private readonly Linear _second = new(parameters, hidden, outputs);

    public Matrix Apply(Tape tape, Matrix input) => _second.Apply(tape, tape.Rectify(_first.Apply(tape, input)));
}

/// <summary>Adds a sublayer's output to its input, and normalises the sum.</summary>
internal sealed class SkipConnection(Parameters parameters, int width)
{
    private readonly Matrix _gains = parameters.Add(1, width, centre: 1);
    private readonly Matrix _shifts = parameters.Add(1, width);

    public Matrix Apply(Tape tape, Matrix input, Matrix output) => tape.Normalise(tape.Sum(input, output), _gains, _shifts);
}
