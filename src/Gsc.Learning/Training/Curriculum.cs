using Gsc.Learning.Assigning;
using Gsc.Search.Problems;

namespace Gsc.Learning.Training;

/// <summary>The random parts of a training. Each follows from the seed and its own number, whoever asks and whenever.</summary>
internal sealed class Curriculum(TrainingSettings settings)
{
    private const int ShortMinutes = InstanceGenerator.DayMinutes / LearningTuning.ShortPerDay;

    private enum Use
    {
        Weights,
        Lessons,
        Trials,
    }

    public Rng ForWeights() => new(settings.Seed, (long)Use.Weights);

    /// <summary>An instance to learn from, which is never seen again, and the generator for its roll-outs.</summary>
    public (Board Board, Rng Random) Lesson(long number)
    {
        var random = new Rng(settings.Seed, (long)Use.Lessons, number);
        if (!random.Chance(settings.ShortShare))
        {
            return (FullDay(random), random);
        }

        var density = LearningTuning.LeastDensity
            + ((LearningTuning.MostDensity - LearningTuning.LeastDensity) * random.NextDouble());
        var requests = (int)Math.Ceiling(density * settings.Requests / LearningTuning.ShortPerDay);
        var scenario = InstanceGenerator.Generate(requests, settings.Antennas, random, ShortMinutes);
        return (InstanceGenerator.BoardOf(scenario), random);
    }

    /// <summary>One of the instances on which a policy is tried against its baseline. No gradient comes from them.</summary>
    public Board Trial(int number) => FullDay(new Rng(settings.Seed, (long)Use.Trials, number));

    private Board FullDay(Rng random) =>
        InstanceGenerator.BoardOf(InstanceGenerator.Generate(settings.Requests, settings.Antennas, random));
}
