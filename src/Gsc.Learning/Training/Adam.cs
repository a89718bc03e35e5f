using Gsc.Search.Storage;

namespace Gsc.Learning.Training;

/// <summary>Kingma and Ba, "Adam: a method for stochastic optimization" (2015), with their constants.</summary>
internal sealed class Adam(int count)
{
    private const double MeanMemory = 0.9;
    private const double SquareMemory = 0.999;
    private const double Epsilon = 1e-8;

    private readonly double[] _means = new double[count];
    private readonly double[] _squares = new double[count];

    // Each memory to the power of the steps taken. Math.Pow may differ from one system to the next.
    private double _meanBias = 1;
    private double _squareBias = 1;

    public static Adam Read(Unpacker unpacker, int count)
    {
        var adam = new Adam(count) { _meanBias = unpacker.ReadDouble(), _squareBias = unpacker.ReadDouble() };
        for (var i = 0; i < count; i++)
        {
            (adam._means[i], adam._squares[i]) = (unpacker.ReadDouble(), unpacker.ReadDouble());
        }

        return adam;
    }

    public void Write(Packer packer)
    {
        packer.Write(_meanBias).Write(_squareBias);
        for (var i = 0; i < _means.Length; i++)
        {
            packer.Write(_means[i]).Write(_squares[i]);
        }
    }

    /// <summary>The weights one step up their gradients.</summary>
    public double[] Ascend(double[] weights, double[] gradients, double rate)
    {
        (_meanBias, _squareBias) = (_meanBias * MeanMemory, _squareBias * SquareMemory);
        var next = new double[weights.Length];
        for (var i = 0; i < next.Length; i++)
        {
            _means[i] = (MeanMemory * _means[i]) + ((1 - MeanMemory) * gradients[i]);
            _squares[i] = (SquareMemory * _squares[i]) + ((1 - SquareMemory) * gradients[i] * gradients[i]);
            next[i] = weights[i] + (rate * _means[i] / (1 - _meanBias) / (Math.Sqrt(_squares[i] / (1 - _squareBias)) + Epsilon));
        }

        return next;
    }
}
