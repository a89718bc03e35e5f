using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Gateway.Tests.OpenApi;

public sealed class OpenApiTests(TestServer server) : IClassFixture<TestServer>
{
    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task The_document_has_every_route_that_is_served_and_no_reference_that_leads_nowhere()
    {
        var document = await DocumentAsync();
        var served = server.Services.GetRequiredService<EndpointDataSource>().Endpoints
            .Select(endpoint => endpoint.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>()?.MethodDescriptor.Name);
        var operations = document["paths"].AsObject().SelectMany(path => path.Value.AsObject(), (_, verb) => verb.Value).ToList();

        Assert.Equal(served.OfType<string>().Order(), operations.Select(operation => (string)operation["operationId"]).Order());
        Assert.All(operations, operation => Assert.NotEmpty((string)operation["description"]));
        Assert.All(
            Regex.Matches(document.ToJsonString(), "#/components/schemas/(\\w+)"),
            reference => Assert.NotNull(document["components"]["schemas"][reference.Groups[1].Value]));
        Assert.Equal(
            ["id", "plan", "format", "provider"],
            document["paths"]["/v1/campaigns/{id}:export"]["get"]["parameters"].AsArray().Select(one => (string)one["name"]));
    }

    [Fact]
    public async Task The_manuals_request_gives_a_plan_and_all_that_passes_fits_the_document()
    {
        var (document, http) = (await DocumentAsync(), server.Http());
        var manual = await File.ReadAllTextAsync(Repository.PathOf("docs/api.md"), Token);
        var request = Regex.Match(manual, "```json\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;

        var created = await http.PostAsync("v1/campaigns", new StringContent(request, Encoding.UTF8, "application/json"), Token);
        var name = (string)JsonNode.Parse(await created.EnsureSuccessStatusCode().Content.ReadAsStringAsync(Token))["name"];
        var ended = (await http.GetStringAsync($"v1/{name}:watch", Token)).TrimEnd().Split('\n')[^1];
        var result = await http.GetStringAsync($"v1/{name}/result", Token);

        Assert.NotEmpty(JsonNode.Parse(result)["plans"][0]["bookings"].AsArray());
        Assert.True(Fits("CreateCampaignRequest", request));
        Assert.True(Fits("Campaign", ended));
        Assert.True(Fits("Result", result));
        Assert.False(Fits("CreateCampaignRequest", request.Replace("\"90s\"", "\"1m30s\"")));

        bool Fits(string message, string json)
        {
            var schema = new JsonObject
            {
                ["$ref"] = $"#/$defs/{message}",
                ["$defs"] = JsonNode.Parse($"{document["components"]["schemas"]}".Replace("components/schemas", "$defs")),
            };
            return JsonSchema.FromText(schema.ToJsonString()).Evaluate(JsonDocument.Parse(json).RootElement).IsValid;
        }
    }

    private async Task<JsonNode> DocumentAsync() => JsonNode.Parse(await server.Http().GetStringAsync("openapi.json", Token));
}
