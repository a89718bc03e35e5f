using System.Net;
using Gsc.V1;
using static Gsc.Gateway.Tests.Calls;

namespace Gsc.Gateway.Tests.Campaigns;

public sealed class TranscodingTests(TestServer server) : IClassFixture<TestServer>
{
    private readonly HttpClient _http = server.Http();

    [Fact]
    public async Task A_campaign_lives_its_whole_life_over_http()
    {
        var name = await CreateAsync(Scenarios.Small());

        var lines = (await _http.GetStringAsync($"v1/{name}:watch", Token)).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(CampaignState.Succeeded, Campaign.Parser.ParseJson(lines[^1]).State);

        var result = Result.Parser.ParseJson(await _http.GetStringAsync($"v1/{name}/result", Token));
        Assert.Equal(await server.Client().GetResultAsync(name, Token), result);
        Assert.Equal(Scenarios.Small(), Scenario.Parser.ParseJson(await _http.GetStringAsync($"v1/{name}/scenario", Token)));
        Assert.Contains(name, await _http.GetStringAsync("v1/campaigns?states=CAMPAIGN_STATE_SUCCEEDED&pageSize=9", Token));

        var extended = await (await _http.PostJsonAsync($"v1/{name}:extend", """{ "evaluations": 100 }""")).JsonAsync();
        Assert.Equal("100", (string?)extended["extensions"]![0]!["evaluations"]);

        (await _http.PostAsync($"v1/{name}:cancel", content: null, Token)).EnsureSuccessStatusCode();
        await _http.GetStringAsync($"v1/{name}:watch", Token);
        (await _http.DeleteAsync($"v1/{name}", Token)).EnsureSuccessStatusCode();
        Assert.Equal(404, await _http.StatusOfAsync($"v1/{name}"));
    }

    [Fact]
    public async Task An_export_is_the_file_itself_and_never_a_page_of_this_origin()
    {
        var name = await CreateAsync(Scenarios.Small());
        await server.Client().WaitAsync(name, Token);

        var response = await _http.GetAsync($"v1/{name}:export?plan=1&format=EXPORT_FORMAT_CSV", Token);

        var overGrpc = await server.Client().ExportAsync(name, ExportFormat.Csv, cancellation: Token);
        Assert.Equal(overGrpc.Data.ToByteArray(), await response.Content.ReadAsByteArrayAsync(Token));
        Assert.Equal("attachment; filename=\"plan-1.csv\"", $"{response.Content.Headers.ContentDisposition}");
        Assert.Equal(["nosniff"], response.Headers.GetValues("X-Content-Type-Options"));
    }

    private async Task<string> CreateAsync(Scenario scenario)
    {
        var response = await _http.PostJsonAsync("v1/campaigns", new CreateCampaignRequest { Scenario = scenario });
        Assert.Equal(HttpStatusCode.OK, response.StatusCode);
        return (string)(await response.JsonAsync())["name"]!;
    }
}
