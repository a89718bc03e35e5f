using Google.Protobuf;
using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Sweeps;

/// <summary>A sweep that was read from YAML or JSON, with its scenario, and found valid in every variation.</summary>
/// <param name="Message">Holds every file that it needs, and so can be sent to a server.</param>
public sealed record SweepFile(Sweep Message, ValidSweep Valid, IReadOnlyList<Finding> Warnings)
{
    private const string ScenarioKey = "scenario";

    /// <summary>Whether a document is a sweep, as opposed to a scenario.</summary>
    public static bool IsSweep(SourceFile file) =>
        Document.Parse(file, new FindingList()) is MapNode root && root[ScenarioKey] is not null;

    /// <param name="validate">A <see cref="ScenarioValidator"/>'s method.</param>
    /// <exception cref="BadInputException">With every error, at its file and line.</exception>
    public static SweepFile Read(
        string path, IFileSource files, Func<Scenario, ValidScenario> validate, CancellationToken cancellation = default)
    {
        var findings = new FindingList();
        var document = files.Read(path, default, findings) is { } file ? Document.Parse(file, findings) : null;
        findings.ThrowIfErrors();
        if (document is not MapNode root)
        {
            throw new BadInputException(document!.Place, "This is not a sweep, which has the keys scenario and vary.");
        }

        var binder = new MessageBinder(files, findings);
        binder.RefuseRepeats(root.Entries.Where(entry => entry.Is(ScenarioKey)), default, StringComparer.OrdinalIgnoreCase);
        var sweep = binder.Bind<Sweep>(root.Without(ScenarioKey));
        sweep.Scenario = ReadScenario(root, files, validate, findings);

        var valid = new SweepReader(validate, cancellation).Read(sweep, new RecordedFiles(files, sweep), Locate, findings);
        var located = findings.All.Where(finding => !binder.Sources.IsEcho(finding))
            .Select(finding => finding with { Place = Locate(finding.Place) })
            .Distinct()
            .ToLookup(finding => finding.Severity);
        return valid is null
            ? throw new BadInputException([.. located[Severity.Error]])
            : new SweepFile(sweep, valid, [.. located[Severity.Warning]]);

        Place Locate(Place place) => place == default ? new Place(File: root.Place.File) : binder.Sources.Locate(place);
    }

    private static Scenario? ReadScenario(
        MapNode root, IFileSource files, Func<Scenario, ValidScenario> validate, FindingList findings)
    {
        if (root[ScenarioKey] is not (ScalarNode or MapNode))
        {
            throw new BadInputException(
                new Place(File: root.Place.File),
                "A sweep names what it varies, as 'scenario: galileo.yaml'. For a scenario itself, use gsc plan.");
        }

        try
        {
            var file = ScenarioFile.Read(root[ScenarioKey]!, files);
            file.Warnings.Concat(file.Validate(validate).Warnings.Select(file.Sources.Locate)).ToList().ForEach(findings.Add);
            return file.Scenario;
        }
        catch (BadInputException invalid)
        {
            invalid.Errors.ToList().ForEach(findings.Add);
            return null;
        }
    }

    /// <summary>Copies each file that is read into the sweep.</summary>
    private sealed class RecordedFiles(IFileSource files, Sweep sweep) : IFileSource
    {
        public SourceFile? Read(string path, Place namedAt, FindingList findings)
        {
            var file = files.Read(path, namedAt, findings);
            if (file is not null)
            {
                sweep.Files[path] = ByteString.CopyFrom(file.Bytes);
            }

            return file;
        }
    }
}
