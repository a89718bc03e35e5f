namespace Gsc.Learning.Tensors;

/// <summary>Values row by row, each with the gradient that has reached it so far.</summary>
internal sealed class Matrix
{
    private double[] _values = [];
    private double[] _gradients = [];

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>False for inputs, and for everything where nothing is being learned.</summary>
    public bool HasGradients { get; private set; }

    public Span<double> Values => _values.AsSpan(0, Rows * Columns);

    public Span<double> Gradients => _gradients.AsSpan(0, Rows * Columns);

    public Span<double> Row(int row) => _values.AsSpan(row * Columns, Columns);

    public Span<double> GradientRow(int row) => _gradients.AsSpan(row * Columns, Columns);

    /// <summary>Becomes all zeros, in the memory that it has where that is enough.</summary>
    public Matrix Reset(int rows, int columns, bool hasGradients)
    {
        (Rows, Columns, HasGradients) = (rows, columns, hasGradients);
        Zero(ref _values, rows * columns);
        Zero(ref _gradients, hasGradients ? rows * columns : 0);
        return this;
    }

    private static void Zero(ref double[] store, int length)
    {
        if (store.Length < length)
        {
            store = new double[length];
        }
        else
        {
            store.AsSpan(0, length).Clear();
        }
    }
}
