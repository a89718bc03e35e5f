using System.Text.Json;
using Google.Protobuf.WellKnownTypes;
using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Results;
using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Formats.Sweeps;
using Gsc.Gateway.Limits;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Sweeps;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;
using Microsoft.AspNetCore.Http;

namespace Gsc.Gateway.Web;

/// <summary>
/// Checks or starts what the page's form sends. It reads the files that came with the request, and never the disk.
/// </summary>
internal sealed class SubmissionHandler(ICampaigns campaigns, ISweeps sweeps, Admission admission)
{
    private const int MostRemarks = 200;

    private static readonly JsonSerializerOptions Strict =
        new(JsonSerializerDefaults.Web) { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };

    /// <summary>Errors in the user's files are an ordinary answer, since showing them is what the form is for.</summary>
    public async Task<Receipt> TakeAsync(HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var submission = await ReadAsync(request, cancellation);
        try
        {
            return SweepFile.IsSweep(submission.Files[0])
                ? await TakeSweepAsync(submission, cancellation)
                : await TakeScenarioAsync(submission, cancellation);
        }
        catch (BadInputException bad)
        {
            return ReceiptOf(name: null, summary: null, bad.Errors);
        }
    }

    private static async Task<Submission> ReadAsync(HttpRequest request, CancellationToken cancellation)
    {
        try
        {
            var submission = await JsonSerializer.DeserializeAsync<Submission>(request.Body, Strict, cancellation);
            return submission is { Files: [_, ..] } && submission.Files.All(file => file is not null)
                && !submission.Search.ContainsValue(null!)
                ? submission
                : throw new JsonException();
        }
        catch (JsonException)
        {
            throw new BadInputException(default, "This route takes the web page's form. A program should post to /v1/campaigns.");
        }
    }

    private static Receipt ReceiptOf(string? name, string? summary, IEnumerable<Finding> findings) =>
        new(name, summary, [.. findings.Distinct().Take(MostRemarks).Select(Remark.Of)]);

    // An error in one of these has the field's path and no file, which is how the form knows it for its own.
    private static void Overrule(ScenarioFile file, Submission submission, FindingList findings)
    {
        var (binder, place) = (new MessageBinder(new UploadedFiles([]), findings), new Place("search"));
        foreach (var (key, text) in submission.Search)
        {
            var typed = new MapNode(default, [new Entry(default, key, new ScalarNode(default, text))]);
            binder.Bind(file.Scenario.Search ??= new SearchSettings(), typed, place);
            file.Sources.Override(place / key, (place / key).Field!);
        }
    }

    private async Task<Receipt> TakeScenarioAsync(Submission submission, CancellationToken cancellation)
    {
        var file = ScenarioFile.Read(submission.Files[0].Name, new UploadedFiles(submission.Files));
        var findings = new FindingList();
        Overrule(file, submission, findings);
        if (submission.Replan is { } inForce)
        {
            file.Scenario.Baseline = await BaselineOfAsync(inForce, cancellation);
        }

        try
        {
            var scenario = file.Validate(admission.Admit);
            if (findings.HasErrors)
            {
                return ReceiptOf(name: null, summary: null, findings.All);
            }

            var campaign = submission.ValidateOnly
                ? null
                : await campaigns.CreateAsync(scenario, new() { RequestId = submission.RequestId }, cancellation);
            var summary = $"Satellites: {scenario.Setting.Satellites.Count}. Antennas: {scenario.Setting.Antennas.Count}.";
            return ReceiptOf(campaign?.Name, summary, [.. file.Warnings, .. scenario.Warnings.Select(file.Sources.Locate)]);
        }
        catch (BadInputException bad)
        {
            return ReceiptOf(name: null, summary: null, [.. findings.All, .. bad.Errors, .. file.Warnings]);
        }
    }

    private async Task<Baseline> BaselineOfAsync(PlanInForce inForce, CancellationToken cancellation)
    {
        var result = await campaigns.GetResultAsync(inForce.Campaign, cancellation);
        var baseline = Baselines.Of(result, ResultFile.PlanOf(result, inForce.Plan, new Place("plan")), now: null);
        if (!string.IsNullOrWhiteSpace(inForce.Now))
        {
            var now = Times.Parse(inForce.Now);
            baseline.Now = now.Succeeded
                ? new Timestamp { Seconds = Times.ToUnixSeconds(now.Value) }
                : throw new BadInputException(new Place("now"), now.Error!);
        }

        return baseline;
    }

    private async Task<Receipt> TakeSweepAsync(Submission submission, CancellationToken cancellation)
    {
        if (submission.Replan is not null)
        {
            throw new BadInputException(default, "A sweep cannot be a replan. Choose 'Plan afresh' to run it.");
        }

        var file = SweepFile.Read(submission.Files[0].Name, new UploadedFiles(submission.Files), admission.Admit, cancellation);
        if (submission.Search.Keys.FirstOrDefault() is { } key)
        {
            throw new BadInputException(
                new Place("search") / key, "A sweep takes this from its own 'search'. Leave it empty here.");
        }

        var run = submission.ValidateOnly ? null : await sweeps.CreateAsync(file.Valid, submission.RequestId, cancellation);
        return ReceiptOf(run?.Name, $"Rows: {file.Valid.RowCount:#,0}.", file.Warnings);
    }
}
