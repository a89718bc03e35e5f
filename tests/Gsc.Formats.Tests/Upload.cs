using System.Text;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests;

/// <summary>
/// A scenario, "s.yaml", with the files that it names, all in memory. A small "passes.csv" is there unless it is given.
/// </summary>
internal sealed class Upload(string scenario, params (string Name, string Text)[] files)
{
    /// <summary>The first two lines of most scenarios here.</summary>
    public const string Head = "horizon: { start: 2024-10-01, end: 2024-10-03 }\npasses: passes.csv\n";

    public const string Passes = "satellite,site,start,end\nA,redu,2024-10-01T01:00:00Z,2024-10-01T03:00:00Z\n";

    public ScenarioFile File { get; } = ScenarioFile.Read("s.yaml", new UploadedFiles(
        [
            Text("s.yaml", scenario),
            .. files.Select(file => Text(file.Name, file.Text)),
            .. files.Any(file => file.Name == "passes.csv") ? [] : new[] { Text("passes.csv", Passes) },
        ]));

    public static SourceFile Text(string name, string text) => new(name, Encoding.UTF8.GetBytes(text));

    /// <summary>The message, which must be valid but for its demand.</summary>
    public Scenario Valid() => File.Validate(ScenarioValidator.ValidateForPasses).Message;

    public string[] Errors() =>
        [.. Assert.Throws<BadInputException>(() => File.Validate(ScenarioValidator.ValidateForPasses))
            .Errors.Select(error => $"{error}")];
}
