using Gsc.Learning.Networks;
using Gsc.Learning.Tensors;
using Gsc.Search.Problems;

namespace Gsc.Learning.Tests.Tensors;

public sealed class GradientTests
{
    [Fact]
    public void Affine() => Check((tape, m) => tape.Affine(m[0], m[1], m[2]), (3, 5), (5, 9), (1, 9));

    [Fact]
    public void Sum() => Check((tape, m) => tape.Sum(m[0], m[1]), (3, 4), (3, 4));

    [Fact]
    public void Rectify() => Check((tape, m) => tape.Rectify(tape.Sum(m[0], m[1])), (3, 4), (3, 4));

    [Fact]
    public void Gather() => Check((tape, m) => tape.Gather(m[0], [2, Operations.NoRow, 0, 2]), (4, 3));

    [Fact]
    public void MeanRow() => Check((tape, m) => tape.MeanRow(m[0]), (4, 3));

    [Fact]
    public void Softmax() => Check((tape, m) => tape.Softmax(m[0]), (5, 1));

    [Fact]
    public void Normalise() => Check((tape, m) => tape.Normalise(m[0], m[1], m[2]), (5, 3), (1, 3), (1, 3));

    [Fact]
    public void Point() => Check((tape, m) => tape.Point(m[0], m[1]), (1, 4), (5, 4));

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Attend(int heads) =>
        Check((tape, m) => tape.Attend(m[0], m[1], m[2], heads, [[0, 1, 3], [2], [3, 2, 1, 0]]), (3, 6), (4, 6), (4, 6));

    /// <summary>The function is a random weighting of the operation's results.</summary>
    private static void Check(Func<Tape, Matrix[], Matrix> operation, params (int Rows, int Columns)[] shapes)
    {
        var parameters = new Parameters();
        var inputs = Array.ConvertAll(shapes, shape => parameters.Add(shape.Rows, shape.Columns, spread: 1));
        var at = parameters.RandomWeights(new Rng(1));
        Evaluate(at);

        FiniteDifferences.AssertMatch(parameters.Gradients(), at, Evaluate);

        double Evaluate(double[] values)
        {
            var (tape, random) = (new Tape(isRecording: true), new Rng(2));
            parameters.Load(values, hasGradients: true);
            var output = operation(tape, inputs);
            foreach (ref var gradient in output.Gradients)
            {
                gradient = random.NextDouble() - 0.5;
            }

            var result = Arithmetic.Dot(output.Values, output.Gradients);
            tape.Unwind();
            return result;
        }
    }
}
