using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Scenarios;

/// <summary>A scenario that was read from YAML or JSON, with the files that it names. It is not yet known to be valid.</summary>
public sealed class ScenarioFile
{
    private readonly string? _name;
    private readonly MessageBinder _binder;

    private ScenarioFile(string? name, Scenario scenario, MessageBinder binder) =>
        (_name, Scenario, _binder) = (name, scenario, binder);

    /// <summary>All that could be read. It may be changed before <see cref="Validate"/>.</summary>
    public Scenario Scenario { get; }

    public SourceMap Sources => _binder.Sources;

    /// <summary>What was doubtful in the files as files. The validator has warnings of its own.</summary>
    public IEnumerable<Finding> Warnings => _binder.Findings.Warnings.Distinct();

    /// <summary>Reads from the user's own disk.</summary>
    /// <exception cref="BadInputException">The file is missing, or its syntax is broken. Other errors wait.</exception>
    public static ScenarioFile Read(string path) => Read(path, DiskFiles.Instance);

    /// <inheritdoc cref="Read(string)"/>
    public static ScenarioFile Read(string path, IFileSource files) => Read(new ScalarNode(default, path), files);

    /// <summary>Reads a scenario that another document holds, or gives the path of.</summary>
    /// <inheritdoc cref="Read(string)"/>
    public static ScenarioFile Read(Node pathOrContent, IFileSource files)
    {
        var findings = new FindingList();
        var root = pathOrContent is not ScalarNode path ? pathOrContent
            : files.Read(path.Text, path.Place, findings) is { } file ? Document.Parse(file, findings)
            : null;
        if (root is not (null or MapNode))
        {
            findings.Error(
                root.Place, "This is not a scenario, which has keys such as horizon and sites. 'gsc init' prints one.");
        }

        findings.ThrowIfErrors();
        var binder = new MessageBinder(files, findings);
        return new ScenarioFile(root!.Place.File, binder.Bind<Scenario>(root), binder);
    }

    /// <param name="validate">A <see cref="ScenarioValidator"/>'s method.</param>
    /// <exception cref="BadInputException">With the errors of reading and of validating together, each at its line.</exception>
    public ValidScenario Validate(Func<Scenario, ValidScenario> validate)
    {
        var errors = _binder.Findings.All.Where(finding => finding.Severity == Severity.Error).ToList();
        try
        {
            if (!_binder.LacksAFile && validate(Scenario) is var valid && errors.Count == 0)
            {
                return valid;
            }
        }
        catch (BadInputException invalid)
        {
            errors.AddRange(invalid.Errors.Where(error => !Sources.IsEcho(error)).Select(Locate));
        }

        throw new BadInputException(InOrder(errors.Distinct()));
    }

    // The scenario's own come first. In the files that it names, all rows with one fault share an error.
    private IReadOnlyList<Finding> InOrder(IEnumerable<Finding> errors)
    {
        var ordered = new FindingList();
        foreach (var (_, place, message) in errors
            .OrderBy(error => error.Place.File == _name ? "" : error.Place.File, StringComparer.Ordinal)
            .ThenBy(error => error.Place.Line))
        {
            if (place.File == _name || place.Line == 0)
            {
                ordered.Error(place, message);
            }
            else
            {
                ordered.ErrorInRow(place, message);
            }
        }

        return ordered.All;
    }

    private Finding Locate(Finding error) =>
        error.Place == default ? error with { Place = new Place(File: _name) } : Sources.Locate(error);
}
