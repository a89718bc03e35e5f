namespace Gsc.Learning.Tensors;

/// <summary>Scaled dot-product attention, after Vaswani et al., "Attention is all you need" (2017).</summary>
internal static class Attention
{
    private const double LargestScore = 10;

    /// <summary>For each query, a blend of the values that it can see. Each head has its own share of the columns.</summary>
    /// <param name="seen">For each query, one or more rows of the keys and values.</param>
    public static Matrix Attend(this Tape tape, Matrix queries, Matrix keys, Matrix values, int heads, int[][] seen)
    {
        var output = tape.Result(queries.Rows, queries.Columns);
        var shares = tape.Constant(heads, seen.Sum(rows => rows.Length));
        var width = queries.Columns / heads;
        for (var i = 0; i < heads; i++)
        {
            var head = new Head(queries, keys, values, output, new Range(i * width, (i + 1) * width), 1 / Math.Sqrt(width));
            var row = i;
            head.Forward(seen, shares.Row(row));
            tape.Record(() => head.Backward(seen, shares.Row(row)));
        }

        return output;
    }

    /// <summary>How well each key matches one query, kept within ten of zero so that no choice is ever ruled out.</summary>
    public static Matrix Point(this Tape tape, Matrix query, Matrix keys)
    {
        var output = tape.Result(keys.Rows, 1);
        var scale = 1 / Math.Sqrt(keys.Columns);
        for (var row = 0; row < keys.Rows; row++)
        {
            output.Values[row] = LargestScore * Arithmetic.Tanh(scale * Arithmetic.Dot(query.Values, keys.Row(row)));
        }

        tape.Record(() =>
        {
            for (var row = 0; row < keys.Rows; row++)
            {
                var tanh = output.Values[row] / LargestScore;
                var gradient = output.Gradients[row] * LargestScore * (1 - (tanh * tanh)) * scale;
                query.Gradients.AddScaled(keys.Row(row), gradient);
                keys.GradientRow(row).AddScaled(query.Values, gradient);
            }
        });
        return output;
    }

    private sealed class Head(Matrix queries, Matrix keys, Matrix values, Matrix output, Range columns, double scale)
    {
        public void Forward(int[][] seen, Span<double> shares)
        {
            for (var row = 0; row < seen.Length; row++)
            {
                var others = seen[row];
                var query = queries.Row(row)[columns];
                var blend = output.Row(row)[columns];
                for (var i = 0; i < others.Length; i++)
                {
                    shares[i] = scale * Arithmetic.Dot(query, keys.Row(others[i])[columns]);
                }

                Arithmetic.Softmax(shares[..others.Length]);
                for (var i = 0; i < others.Length; i++)
                {
                    blend.AddScaled(values.Row(others[i])[columns], shares[i]);
                }

                shares = shares[others.Length..];
            }
        }

        public void Backward(int[][] seen, ReadOnlySpan<double> shares)
        {
            var next = 0;
            for (var row = 0; row < seen.Length; row++)
            {
                var gradient = output.GradientRow(row)[columns];
                var expected = Arithmetic.Dot(gradient, output.Row(row)[columns]);
                foreach (var other in seen[row])
                {
                    var share = shares[next++];
                    var ofScore = scale * share * (Arithmetic.Dot(gradient, values.Row(other)[columns]) - expected);
                    values.GradientRow(other)[columns].AddScaled(gradient, share);
                    queries.GradientRow(row)[columns].AddScaled(keys.Row(other)[columns], ofScore);
                    keys.GradientRow(other)[columns].AddScaled(queries.Row(row)[columns], ofScore);
                }
            }
        }
    }
}
