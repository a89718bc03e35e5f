using Gsc.Learning.Tensors;
using Gsc.Search.Problems;

namespace Gsc.Learning.Networks;

/// <summary>A network's matrices. Their order is that of a policy's weights.</summary>
internal sealed class Parameters
{
    private readonly List<Slot> _slots = [];

    public int Count { get; private set; }

    /// <summary>The matrix is empty until weights are loaded. They start within a spread of a centre.</summary>
    public Matrix Add(int rows, int columns, double centre = 0, double spread = 0)
    {
        _slots.Add(new Slot(new Matrix(), Count, rows, columns, centre, spread));
        Count += rows * columns;
        return _slots[^1].Matrix;
    }

    public double[] RandomWeights(Rng random) =>
    [
        .. _slots.SelectMany(slot => Enumerable.Repeat(slot, slot.Length))
            .Select(slot => slot.Centre + (slot.Spread * ((2 * random.NextDouble()) - 1))),
    ];

    /// <summary>Gradients, where they are wanted, start from zero.</summary>
    public void Load(ReadOnlySpan<double> weights, bool hasGradients)
    {
        foreach (var slot in _slots)
        {
            weights.Slice(slot.Start, slot.Length).CopyTo(slot.Matrix.Reset(slot.Rows, slot.Columns, hasGradients).Values);
        }
    }

    public double[] Gradients()
    {
        var gradients = new double[Count];
        foreach (var slot in _slots)
        {
            slot.Matrix.Gradients.CopyTo(gradients.AsSpan(slot.Start));
        }

        return gradients;
    }

    private sealed record Slot(Matrix Matrix, int Start, int Rows, int Columns, double Centre, double Spread)
    {
        public int Length => Rows * Columns;
    }
}
