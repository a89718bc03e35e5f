using System.Numerics.Tensors;

namespace Gsc.Learning.Tensors;

/// <summary>The plain operations of a network, each beside its gradient.</summary>
internal static class Operations
{
    /// <summary>Stands for a row of zeros in <see cref="Gather"/>.</summary>
    public const int NoRow = -1;

    /// <summary>Each row times the weights, plus the bias.</summary>
    public static Matrix Affine(this Tape tape, Matrix input, Matrix weights, Matrix bias)
    {
        var output = tape.Result(input.Rows, weights.Columns);
        for (var row = 0; row < input.Rows; row++)
        {
            var factors = input.Row(row);
            var sum = output.Row(row);
            bias.Values.CopyTo(sum);
            for (var i = 0; i < factors.Length; i++)
            {
                sum.AddScaled(weights.Row(i), factors[i]);
            }
        }

        tape.Record(() => AffineBackward(input, weights, bias, output));
        return output;
    }

    /// <summary>ReLU, in place. It suits the result of an affine map or a sum, whose gradients do not read it again.</summary>
    public static Matrix Rectify(this Tape tape, Matrix matrix)
    {
        TensorPrimitives.Max<double>(matrix.Values, 0.0, matrix.Values);
        tape.Record(() =>
        {
            var values = matrix.Values;
            var gradients = matrix.Gradients;
            for (var i = 0; i < values.Length; i++)
            {
                gradients[i] *= values[i] > 0 ? 1 : 0;
            }
        });
        return matrix;
    }

    public static Matrix Sum(this Tape tape, Matrix left, Matrix right)
    {
        var output = tape.Result(left.Rows, left.Columns);
        TensorPrimitives.Add<double>(left.Values, right.Values, output.Values);
        tape.Record(() =>
        {
            left.Gradients.Add(output.Gradients);
            right.Gradients.Add(output.Gradients);
        });
        return output;
    }

    /// <summary>Some of a matrix's rows, in the order given.</summary>
    public static Matrix Gather(this Tape tape, Matrix source, int[] rows)
    {
        var output = tape.Result(rows.Length, source.Columns);
        for (var i = 0; i < rows.Length; i++)
        {
            if (rows[i] != NoRow)
            {
                source.Row(rows[i]).CopyTo(output.Row(i));
            }
        }

        tape.Record(() =>
        {
            for (var i = 0; i < rows.Length; i++)
            {
                if (rows[i] != NoRow)
                {
                    source.GradientRow(rows[i]).Add(output.GradientRow(i));
                }
            }
        });
        return output;
    }

    public static Matrix MeanRow(this Tape tape, Matrix input)
    {
        var output = tape.Result(1, input.Columns);
        for (var row = 0; row < input.Rows; row++)
        {
            output.Values.AddScaled(input.Row(row), 1.0 / input.Rows);
        }

        tape.Record(() =>
        {
            for (var row = 0; row < input.Rows; row++)
            {
                input.GradientRow(row).AddScaled(output.Gradients, 1.0 / input.Rows);
            }
        });
        return output;
    }

    /// <summary>One distribution over all of a matrix's values.</summary>
    public static Matrix Softmax(this Tape tape, Matrix scores)
    {
        var output = tape.Result(scores.Rows, scores.Columns);
        scores.Values.CopyTo(output.Values);
        Arithmetic.Softmax(output.Values);
        tape.Record(() =>
        {
            var expected = Arithmetic.Dot(output.Values, output.Gradients);
            for (var i = 0; i < output.Values.Length; i++)
            {
                scores.Gradients[i] += output.Values[i] * (output.Gradients[i] - expected);
            }
        });
        return output;
    }

    private static void AffineBackward(Matrix input, Matrix weights, Matrix bias, Matrix output)
    {
        for (var row = 0; row < input.Rows; row++)
        {
            var factors = input.Row(row);
            var gradient = output.GradientRow(row);
            bias.Gradients.Add(gradient);
            for (var i = 0; i < factors.Length; i++)
            {
                weights.GradientRow(i).AddScaled(gradient, factors[i]);
                if (input.HasGradients)
                {
                    input.GradientRow(row)[i] += Arithmetic.Dot(weights.Row(i), gradient);
                }
            }
        }
    }
}
