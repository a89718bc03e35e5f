using Gsc.Search.Problems;

namespace Gsc.Search.Tests.Samples;

/// <summary>A function of reals from 0 to 1, bred by simulated binary crossover and polynomial mutation.</summary>
internal sealed class ContinuousProblem(int variables, int objectives, Func<double[], double[]> function)
    : IProblem, IVectorBreeder
{
    private const int Steps = 1 << 30;
    private const double DistributionIndex = 20;

    public int ObjectiveCount => objectives;

    public SearchDefaults Defaults { get; } = new(Islands: 1, Population: 60, EpochEvaluations: 1200, PatienceEvaluations: 3000);

    public Func<double[], double> Violation { get; init; } = _ => 0;

    public IBreeder CreateBreeder(ReadOnlySpan<byte> memory) => this;

    public int Choices(int gene) => Steps + 1;

    public Individual Score(int[] genes, SearchContext context)
    {
        context.Spend();
        var reals = Array.ConvertAll(genes, gene => (double)gene / Steps);
        return new Individual(genes, function(reals), new ScoreLevels(Broken: Violation(reals)));
    }

    public Individual Create(SearchContext context) =>
        Score([.. Enumerable.Range(0, variables).Select(_ => context.Random.Next(Steps))], context);

    public Individual Breed(Individual first, Individual second, SearchContext context)
    {
        var random = context.Random;
        var genes = new int[variables];
        for (var i = 0; i < variables; i++)
        {
            double gene = first.Genes[i], other = second.Genes[i];
            gene = random.Chance(0.5) ? gene : ((gene + other) / 2) + (Blend(random) * (gene - other) / 2);
            gene += random.Chance(1.0 / variables) ? Nudge(random) * Steps : 0;
            genes[i] = (int)Math.Clamp(gene, 0, Steps);
        }

        return Score(genes, context);
    }

    private static double Blend(Rng random) => Math.Pow(Draw(random), Sign(random)) * Sign(random);

    private static double Nudge(Rng random) => (1 - Draw(random)) * Sign(random);

    private static double Draw(Rng random) => Math.Pow(1 - random.NextDouble(), 1 / (DistributionIndex + 1));

    private static int Sign(Rng random) => random.Chance(0.5) ? 1 : -1;
}
