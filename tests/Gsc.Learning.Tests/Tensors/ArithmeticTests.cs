using Gsc.Learning.Tensors;

namespace Gsc.Learning.Tests.Tensors;

public sealed class ArithmeticTests
{
    [Fact]
    public void Exp_and_tanh_agree_with_the_runtime_to_twelve_digits()
    {
        for (var x = -690.0; x < 690; x += 0.137)
        {
            Assert.Equal(1, Arithmetic.Exp(x) / Math.Exp(x), 1e-12);
            Assert.Equal(Math.Tanh(x), Arithmetic.Tanh(x), 1e-12);
        }
    }

    [Fact]
    public void Softmax_copes_with_scores_that_are_far_apart()
    {
        double[] scores = [1e9, -1e9, 1e9 + Math.Log(3)];

        Arithmetic.Softmax(scores);

        Assert.Equal([0.25, 0, 0.75], scores.Select(probability => Math.Round(probability, 6)));
    }
}
