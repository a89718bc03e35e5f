using System.CommandLine;
using System.Text.Json;
using Gsc.Cli.Shell;
using Gsc.Formats.Binding;
using Gsc.Formats.Scenarios;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Input;

/// <summary>The scenario that a command was given: read, validated, and its warnings printed.</summary>
internal sealed class ScenarioInput
{
    private readonly SourceMap _sources;
    private PassIndex? _passes;

    private ScenarioInput(ValidScenario valid, SourceMap sources) => (Valid, _sources) = (valid, sources);

    public ValidScenario Valid { get; }

    public Scenario Scenario => Valid.Message;

    public static Argument<string> CreateArgument() => new("scenario") { Description = "The scenario file, in YAML or JSON." };

    /// <param name="applyOptions">Runs before validation. An error in a search setting that it changes names the option.</param>
    /// <exception cref="BadInputException">With every error, at its file and line.</exception>
    public static ScenarioInput Read(string path, Action<Scenario>? applyOptions = null) =>
        Read(path, Wiring.Validator.Validate, applyOptions);

    /// <summary>For predicting passes, which needs no demand.</summary>
    /// <exception cref="BadInputException">With every error, at its file and line.</exception>
    public static ScenarioInput ReadForPasses(string path) => Read(path, ScenarioValidator.ValidateForPasses, applyOptions: null);

    /// <summary>Compiles it here, for checking plans. Its passes are predicted only once.</summary>
    /// <param name="baseline">Takes the place of the scenario's own, unless it is null.</param>
    public Network Compile(Baseline? baseline, CancellationToken cancellation)
    {
        var findings = new FindingList();
        _passes ??= Valid.GivenPasses ?? Locating(() => PassPrediction.Predict(Valid.Setting, findings, cancellation));
        Warn(findings.Warnings);
        var valid = baseline is null ? Valid : Wiring.Validator.Validate(new Scenario(Scenario) { Baseline = baseline });
        return Locating(() => valid.Compile(_passes));
    }

    /// <summary>Prints warnings that arise later, such as those of prediction.</summary>
    public void Warn(IEnumerable<Finding> warnings)
    {
        foreach (var warning in warnings.Select(_sources.Locate).Distinct())
        {
            Messages.Warn(warning);
        }
    }

    /// <summary>Runs work whose errors name the scenario's fields, and gives those errors their file and line.</summary>
    public T Locating<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (BadInputException bad)
        {
            throw _sources.Locate(bad);
        }
    }

    /// <inheritdoc cref="Locating"/>
    public async Task<T> LocatingAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (BadInputException bad)
        {
            throw _sources.Locate(bad);
        }
    }

    private static ScenarioInput Read(string path, Func<Scenario, ValidScenario> validate, Action<Scenario>? applyOptions)
    {
        var file = ScenarioFile.Read(path);

        // These come before any error, since a wrong code page or an ignored column may be its cause.
        foreach (var warning in file.Warnings)
        {
            Messages.Warn(warning);
        }

        var written = file.Scenario.Search?.Clone() ?? new SearchSettings();
        applyOptions?.Invoke(file.Scenario);
        BlameOptions(written, file.Scenario.Search ?? written, file.Sources);

        var input = new ScenarioInput(file.Validate(validate), file.Sources);
        input.Warn(input.Valid.Warnings);
        return input;
    }

    private static void BlameOptions(SearchSettings written, SearchSettings inForce, SourceMap sources)
    {
        foreach (var field in SearchSettings.Descriptor.Fields.InDeclarationOrder())
        {
            if (!Equals(field.Accessor.GetValue(written), field.Accessor.GetValue(inForce))
                || (field.HasPresence && field.Accessor.HasValue(written) != field.Accessor.HasValue(inForce)))
            {
                var option = $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(field.JsonName)}";
                sources.Override(new Place("search") / field.JsonName, option);
            }
        }
    }
}
