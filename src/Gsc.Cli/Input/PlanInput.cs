using Gsc.Cli.Shell;
using Gsc.Formats.Results;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Input;

/// <summary>The plans that a command was given: read, and their warnings printed.</summary>
internal static class PlanInput
{
    /// <exception cref="BadInputException">With every error, at its file and line.</exception>
    public static PlanFile Read(string path, Interval? horizon)
    {
        var findings = new FindingList();
        var file = PlanFile.Read(path, findings, horizon);
        foreach (var warning in findings.Warnings)
        {
            Messages.Warn(warning);
        }

        findings.ThrowIfErrors();
        return file!;
    }
}
