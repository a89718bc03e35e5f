using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Input;

/// <summary>The plans that a command was given: read, and their warnings printed.</summary>
internal static class PlanInput
{
    /// <exception cref="BadInputException">With every error, at its file and line.</exception>
    public static PlanFile Read(string path, Interval? horizon) => Read(findings => PlanFile.Read(path, findings, horizon));

    /// <summary>For a command that has no scenario, and so needs more than a table of bookings holds.</summary>
    /// <inheritdoc cref="Read(string, Interval?)"/>
    public static Result ReadResult(string path) => Read(findings => ResultFile.Read(path, findings));

    private static T Read<T>(Func<FindingList, T?> read)
    {
        var findings = new FindingList();
        var content = read(findings);
        foreach (var warning in findings.Warnings)
        {
            Messages.Warn(warning);
        }

        findings.ThrowIfErrors();
        return content!;
    }
}
