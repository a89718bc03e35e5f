namespace Gsc.Learning.Tensors;

/// <summary>Batch normalisation with one scenario as the batch, so that planning and training do the same sums.</summary>
internal static class Normalisation
{
    private const double LeastVariance = 1e-5;

    /// <summary>Gives each column a mean of zero and a variance of one, and then its gain and its shift.</summary>
    public static Matrix Normalise(this Tape tape, Matrix input, Matrix gains, Matrix shifts)
    {
        var output = tape.Result(input.Rows, input.Columns);
        for (var i = 0; i < input.Columns; i++)
        {
            var column = Column.Of(input, i);
            for (var row = 0; row < input.Rows; row++)
            {
                output.Row(row)[i] = (gains.Values[i] * column.Standardised(row)) + shifts.Values[i];
            }

            tape.Record(() => Backward(column, gains, shifts, output));
        }

        return output;
    }

    private static void Backward(Column column, Matrix gains, Matrix shifts, Matrix output)
    {
        var (i, ofGain, ofShift) = (column.Position, 0.0, 0.0);
        for (var row = 0; row < output.Rows; row++)
        {
            ofGain += output.GradientRow(row)[i] * column.Standardised(row);
            ofShift += output.GradientRow(row)[i];
        }

        gains.Gradients[i] += ofGain;
        shifts.Gradients[i] += ofShift;
        for (var row = 0; row < output.Rows; row++)
        {
            var throughMoments = (ofShift + (ofGain * column.Standardised(row))) / output.Rows;
            column.Input.GradientRow(row)[i] += gains.Values[i] * column.Scale * (output.GradientRow(row)[i] - throughMoments);
        }
    }

    private sealed record Column(Matrix Input, int Position, double Mean, double Scale)
    {
        public static Column Of(Matrix input, int position)
        {
            var (sum, squares) = (0.0, 0.0);
            for (var row = 0; row < input.Rows; row++)
            {
                sum += input.Row(row)[position];
            }

            var mean = sum / input.Rows;
            for (var row = 0; row < input.Rows; row++)
            {
                var deviation = input.Row(row)[position] - mean;
                squares += deviation * deviation;
            }

            return new Column(input, position, mean, 1 / Math.Sqrt((squares / input.Rows) + LeastVariance));
        }

        public double Standardised(int row) => (Input.Row(row)[Position] - Mean) * Scale;
    }
}
