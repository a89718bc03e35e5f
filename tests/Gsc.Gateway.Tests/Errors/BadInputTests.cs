using System.Net;
using System.Text;
using Grpc.Core;
using Gsc.Client;
using Gsc.V1;
using static Gsc.Gateway.Tests.Calls;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Gateway.Tests.Errors;

public sealed class BadInputTests(TestServer server) : IClassFixture<TestServer>
{
    [Fact]
    public async Task Every_error_comes_at_once_and_alike_over_both_protocols()
    {
        var scenario = Scenarios.Small();
        scenario.Sites[0].Antennas[0].Setup = Minutes(-1);
        scenario.TestCampaign.Tests[0].Satellites.Add("SAT-66");

        var refusal = await RefusalAsync(StatusCode.InvalidArgument, server.Client().CreateAsync(scenario, Token));

        var overGrpc = refusal.GetFieldViolations().Select(violation => (violation.Field, violation.Description)).ToList();
        Assert.Equal(
            ["sites[0].antennas[0].setup", "testCampaign.tests[0].satellites[0]"], overGrpc.Select(error => error.Field));
        Assert.Equal(overGrpc, await ViolationsOfAsync(new CreateCampaignRequest { Scenario = scenario }));
    }

    [Fact]
    public async Task A_flood_of_errors_fits_in_the_trailers_that_any_client_takes()
    {
        var scenario = Scenarios.Small();
        scenario.TestCampaign.Tests[0].Satellites.Add(Enumerable.Range(0, 500).Select(i => $"{new string('衛', 50)}{i}"));

        var refusal = await RefusalAsync(StatusCode.InvalidArgument, server.Client().CreateAsync(scenario, Token));

        var trailerBytes = refusal.Trailers.Sum(trailer => trailer.ValueBytes.Length * 4 / 3);
        Assert.InRange(trailerBytes + Uri.EscapeDataString(refusal.Status.Detail).Length, 1, 8000);
        Assert.EndsWith($"the first {refusal.GetFieldViolations().Count} of 500 errors.", refusal.Status.Detail);
        Assert.Equal(500, (await ViolationsOfAsync(new CreateCampaignRequest { Scenario = scenario })).Count);
    }

    [Theory]
    [InlineData("""{}""", "scenario", "A scenario is needed")]
    [InlineData("""{"scenario": {"sites": [{"antenas": []}]}}""", "sites[0]", "Did you mean 'antennas'?")]
    [InlineData("""{"scenario": {"sites": [{"antennas": [{"setup": "15m"}]}]}}""", "sites[0].antennas[0].setup", "\"900s\"")]
    [InlineData("""{"scenario": {"horizon": {"start": "tomorrow"}}}""", "horizon.start", "is not a time")]
    [InlineData("""{"scenario": {"sites": {}}}""", "sites", "is not a list")]
    [InlineData("""{"scenario": {"sites": [null]}}""", "sites[0]", "is not an object")]
    [InlineData("""{"scenario": {"search": {"islands": 1e12}}}""", "search.islands", "whole number")]
    [InlineData("""{"scenario": {"constellations": [{"elements": "a.tle"}]}}""", "constellations[0].elements", "not an object")]
    [InlineData("""{"scenario": {"contactPlan": {}, "linkQuotas": {}}}""", "", "exclude each other")]
    [InlineData("""{"priority": "urgent"}""", "priority", "PRIORITY_URGENT")]
    [InlineData("""{"priority": 77}""", "priority", "PRIORITY_URGENT")]
    [InlineData("""{"scenario": {"name": "\ud800"}}""", "", "not JSON")]
    [InlineData("""{"scenario": """, "", "not JSON")]
    [InlineData("""[]""", "", "is not an object")]
    public async Task A_body_that_does_not_fit_its_message_names_the_place(string body, string field, string cause)
    {
        var violation = Assert.Single(await ViolationsOfAsync(body));

        Assert.Equal(field, violation.Field);
        Assert.Contains(cause, violation.Description);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public async Task A_body_may_start_with_a_byte_order_mark(string encodingName)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var request = new CreateCampaignRequest { Scenario = Scenarios.Small("Tromsø"), ValidateOnly = true };
        using var body = new ByteArrayContent([.. encoding.GetPreamble(), .. encoding.GetBytes($"{request}")]);

        var response = await server.Http().PostAsync("v1/campaigns", body, Token);

        Assert.Equal("Tromsø", (string?)(await response.JsonAsync())["displayName"]);
    }

    [Theory]
    [InlineData("2.0")]
    [InlineData("\"2\"")]
    [InlineData("null")]
    public async Task A_number_may_take_any_form_that_protobuf_allows(string islands)
    {
        var request = $"{new CreateCampaignRequest { Scenario = Scenarios.Small(), ValidateOnly = true }}";
        Assert.Contains("\"islands\": 2", request);

        var response = await server.Http().PostJsonAsync("v1/campaigns", request.Replace("ands\": 2", $"ands\": {islands}"));

        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
    }

    [Fact]
    public async Task A_misspelt_filter_is_refused_and_not_skipped()
    {
        var response = await server.Http().GetAsync("v1/campaigns?state=CAMPAIGN_STATE_RUNNING", Token);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.EndsWith("Did you mean 'states'?", (string?)(await response.JsonAsync())["message"]);
    }

    [Fact]
    public async Task A_file_that_a_request_names_is_never_opened()
    {
        using var folder = new ScratchFolder();
        var path = folder.Write("elements.tle", "confidential");
        var scenario = Scenarios.Small();
        scenario.Passes = null;
        scenario.Constellations.Add(new Constellation { Name = "fleet", Elements = new TextFile { Name = path, Text = path } });

        var refusal = await RefusalAsync(StatusCode.InvalidArgument, server.Client().CreateAsync(scenario, Token));

        Assert.DoesNotContain("confidential", $"{refusal.GetRpcStatus()}");
    }

    private async Task<List<(string Field, string Description)>> ViolationsOfAsync(object body)
    {
        var response = await server.Http().PostJsonAsync("v1/campaigns", body);
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        var violations = (await response.JsonAsync())["details"]![0]!["fieldViolations"]!.AsArray();
        return [.. violations.Select(violation => ((string?)violation!["field"] ?? "", (string)violation!["description"]!))];
    }
}
