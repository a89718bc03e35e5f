using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Learning.Networks;
using Gsc.Learning.Training;
using Gsc.Text.Findings;

namespace Gsc.Cli.Training;

/// <summary>The options that set what is trained, and how.</summary>
internal sealed class TrainingOptions
{
    private const int MostRequests = 5000;
    private const int MostAntennas = 1000;
    private const int MostRepeats = 1_000_000;

    private static readonly TrainingSettings Usual = new();

    private readonly Option<long?> _requests = Count("--requests", "Requests in a day.", Usual.Requests, MostRequests);
    private readonly Option<long?> _antennas = Count("--antennas", "Antennas that serve them.", Usual.Antennas, MostAntennas);
    private readonly Option<double?> _shortShare = Fraction("--short-share", "Share of six-hour instances.", Usual.ShortShare);
    private readonly Option<long?> _epochs = Count("--epochs", "Epochs in all.", Usual.Epochs);
    private readonly Option<long?> _batches = Count("--batches", "Batches in an epoch.", Usual.Batches);
    private readonly Option<long?> _batchSize = Count("--batch-size", "Instances in a batch.", Usual.BatchSize);
    private readonly Option<long?> _rollouts = Count("--rollouts", "Plans sampled for each instance.", Usual.Rollouts);
    private readonly Option<double?> _rate = Fraction("--learning-rate", "Adam's first step size.", Usual.LearningRate);
    private readonly Option<double?> _decay = Fraction("--decay", "Multiplies the rate after each epoch.", Usual.Decay);
    private readonly Option<long?> _width = Size("--width", "The length of an embedding.", shape => shape.Width);
    private readonly Option<long?> _heads = Size("--heads", "Attention heads. They divide the width.", shape => shape.Heads);
    private readonly Option<long?> _layers = Size("--layers", "The encoder's attention layers.", shape => shape.Layers);
    private readonly Option<long?> _hidden = Size("--hidden", "Units in a feed-forward layer.", shape => shape.Hidden);
    private readonly Option<long?> _seed = OptionValues.Count("--seed", $"Default: {Usual.Seed}.", least: long.MinValue);

    private Option[] All =>
    [
        _requests, _antennas, _shortShare, _epochs, _batches, _batchSize, _rollouts, _rate, _decay,
        _width, _heads, _layers, _hidden, _seed,
    ];

    public void AddTo(Command command) => Array.ForEach(All, command.Add);

    public TrainingSettings Read(ParseResult parsed)
    {
        var settings = Apply(parsed, Usual);
        return settings.Shape.IsValid
            ? settings
            : throw new BadInputException(
                new Place(_heads.Name),
                $"{settings.Shape.Heads} heads cannot share a width of {settings.Shape.Width}. Make --width a multiple of it.");
    }

    /// <summary>The epochs at which a resumed training ends. Its other settings may be repeated, but not changed.</summary>
    public int ReadEpochs(ParseResult parsed, TrainingSettings saved)
    {
        var findings = new FindingList();
        foreach (var option in All.Where(option => option != _epochs && Apply(parsed, saved, only: option) != saved))
        {
            findings.Error(new Place(option.Name), "The checkpoint was trained with another value. Leave this out to resume it.");
        }

        findings.ThrowIfErrors();
        return Apply(parsed, saved).Epochs;
    }

    private static Option<long?> Count(string name, string description, int usual, int most = MostRepeats) =>
        OptionValues.Count(name, $"{description} Default: {usual}.", most: most);

    private static Option<long?> Size(string name, string description, Func<NetworkShape, int> size) =>
        Count(name, description, size(Usual.Shape), size(NetworkShape.Largest));

    private static Option<double?> Fraction(string name, string description, double usual) =>
        OptionValues.Fraction(name, $"{description} Default: {usual}.");

    private TrainingSettings Apply(ParseResult parsed, TrainingSettings start, Option? only = null)
    {
        return new TrainingSettings
        {
            Shape = new NetworkShape(
                Whole(_width, start.Shape.Width),
                Whole(_heads, start.Shape.Heads),
                Whole(_layers, start.Shape.Layers),
                Whole(_hidden, start.Shape.Hidden)),
            Requests = Whole(_requests, start.Requests),
            Antennas = Whole(_antennas, start.Antennas),
            ShortShare = Given(_shortShare) ?? start.ShortShare,
            Epochs = Whole(_epochs, start.Epochs),
            Batches = Whole(_batches, start.Batches),
            BatchSize = Whole(_batchSize, start.BatchSize),
            Rollouts = Whole(_rollouts, start.Rollouts),
            LearningRate = Given(_rate) ?? start.LearningRate,
            Decay = Given(_decay) ?? start.Decay,
            Seed = Given(_seed) ?? start.Seed,
        };

        int Whole(Option<long?> option, int otherwise) => (int)(Given(option) ?? otherwise);

        T? Given<T>(Option<T?> option)
            where T : struct => only is null || only == option ? parsed.GetValue(option) : null;
    }
}
