using Gsc.Formats.Sources;
using Gsc.Text.Findings;

namespace Gsc.Gateway.Web;

/// <summary>What the page's form sends.</summary>
/// <param name="Files">The scenario or the sweep, and then the files that it names.</param>
/// <param name="Search">Search settings as they were typed, by their keys, which overrule the file's.</param>
internal sealed record Submission(
    SourceFile[] Files, Dictionary<string, string> Search, bool ValidateOnly, string RequestId, PlanInForce? Replan = null);

/// <summary>The plan that a replan starts from.</summary>
/// <param name="Plan">As the report calls it: "2" or "A1".</param>
/// <param name="Now">As it was typed. Where it is empty, any booking may change.</param>
internal sealed record PlanInForce(string Campaign, string Plan, string Now);

/// <summary>The answer to a <see cref="Submission"/>.</summary>
/// <param name="Name">Of the campaign or the sweep, where one was started.</param>
/// <param name="Summary">A few words on what is valid; null where there are errors.</param>
internal sealed record Receipt(string? Name, string? Summary, IEnumerable<Remark> Remarks);

/// <summary>A finding, in the parts that the form needs to show it in its place.</summary>
internal sealed record Remark(bool IsError, string? File, int Line, string? Field, string Message)
{
    public static Remark Of(Finding finding) =>
        new(finding.Severity == Severity.Error, finding.Place.File, finding.Place.Line, finding.Place.Field, finding.Message);
}
