namespace Gsc.Learning.Tensors;

/// <summary>A point on a tape to come back to. The default is its beginning.</summary>
internal readonly record struct TapeMark(int Matrices, int Steps);

/// <summary>
/// Reverse-mode differentiation. Each operation takes its result from the tape, and records how gradients flow back from
/// it. A tape is a stack, so that many roll-outs can share one encoding and one lot of memory. It serves one thread.
/// </summary>
/// <param name="isRecording">False where only values are wanted.</param>
internal sealed class Tape(bool isRecording)
{
    private readonly List<Matrix> _matrices = [];
    private readonly List<Action> _steps = [];
    private int _inUse;

    public TapeMark Mark => new(_inUse, _steps.Count);

    /// <summary>Zeros, for an operation's result.</summary>
    public Matrix Result(int rows, int columns) => Next().Reset(rows, columns, isRecording);

    /// <summary>Zeros, for values that need no gradients.</summary>
    public Matrix Constant(int rows, int columns) => Next().Reset(rows, columns, hasGradients: false);

    public void Record(Action backward)
    {
        if (isRecording)
        {
            _steps.Add(backward);
        }
    }

    /// <summary>Sends gradients back through all that came after a mark, and frees those matrices for other uses.</summary>
    public void Unwind(TapeMark mark = default)
    {
        for (var step = _steps.Count - 1; step >= mark.Steps; step--)
        {
            _steps[step]();
        }

        _steps.RemoveRange(mark.Steps, _steps.Count - mark.Steps);
        _inUse = mark.Matrices;
    }

    /// <summary>Unless gradients are yet to pass through them, leaves the matrices so far to whoever still holds them.</summary>
    public void Release()
    {
        if (!isRecording)
        {
            _matrices.Clear();
            _inUse = 0;
        }
    }

    private Matrix Next()
    {
        if (_inUse == _matrices.Count)
        {
            _matrices.Add(new Matrix());
        }

        return _matrices[_inUse++];
    }
}
