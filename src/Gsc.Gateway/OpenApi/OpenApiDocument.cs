using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Google.Api;
using Google.Protobuf.Reflection;
using Gsc.Formats.Schemas;
using Gsc.V1;

namespace Gsc.Gateway.OpenApi;

/// <summary>The HTTP API in OpenAPI 3.1, from the routes, the messages and the comments in the protos.</summary>
internal sealed partial class OpenApiDocument
{
    private const string Json = "application/json";

    private static readonly Lazy<string> Once =
        new(() => new OpenApiDocument().Write().ToJsonString(new() { WriteIndented = true }));

    private readonly ProtoComments _comments = new();
    private readonly WireSchemas _schemas;

    private OpenApiDocument() => _schemas = new WireSchemas(_comments);

    public static string Text => Once.Value;

    // "{name=campaigns/*}", in which the field holds the collection too.
    [GeneratedRegex(@"\{(?<field>\w+)=(?<collection>\w+)/\*\}")]
    private static partial Regex Resource();

    private static JsonObject Content(string mediaType, JsonObject schema) =>
        new() { [mediaType] = new JsonObject { ["schema"] = schema } };

    private static JsonObject Response(string description, string mediaType, JsonObject schema) =>
        new() { ["description"] = description, ["content"] = Content(mediaType, schema) };

    private static JsonObject Parameter(string name, string place, string? description, JsonObject schema) => new()
    {
        ["name"] = name,
        ["in"] = place,
        ["required"] = place == "path",
        ["description"] = description,
        ["schema"] = schema,
    };

    private JsonObject Write()
    {
        ServiceDescriptor[] services = [CampaignService.Descriptor, SweepService.Descriptor, PassService.Descriptor];
        var paths = new JsonObject();
        foreach (var method in services.SelectMany(service => service.Methods))
        {
            if (method.GetOptions()?.GetExtension(AnnotationsExtensions.Http) is { } rule)
            {
                var template = (string)HttpRule.Descriptor.Fields[(int)rule.PatternCase].Accessor.GetValue(rule);
                var path = paths[Resource().Replace(template, "${collection}/{id}")] ??= new JsonObject();
                path[$"{rule.PatternCase}".ToLowerInvariant()] = Operation(method, rule.Body, Resource().Match(template));
            }
        }

        return new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject
            {
                ["title"] = "GscCluster",
                ["version"] = typeof(OpenApiDocument).Assembly.GetName().Version!.ToString(fieldCount: 3),
            },
            ["tags"] = new JsonArray(
                [.. services.Select(one => new JsonObject { ["name"] = one.Name, ["description"] = _comments.Of(one) })]),
            ["paths"] = paths,

            // A server may ask for a key, or for none.
            ["security"] = new JsonArray(new JsonObject { ["keyOrToken"] = new JsonArray() }, new JsonObject()),
            ["components"] = new JsonObject
            {
                ["schemas"] = _schemas.ToJson(),
                ["securitySchemes"] = new JsonObject
                {
                    ["keyOrToken"] = new JsonObject { ["type"] = "http", ["scheme"] = "bearer" },
                },
            },
        };
    }

    private JsonObject Operation(MethodDescriptor method, string body, Match resource)
    {
        var inQuery = method.InputType.Fields.InDeclarationOrder()
            .Where(field => body != "*" && field.Name != body && field.Name != resource.Groups["field"].Value);
        var parameters = new JsonArray(
            [.. inQuery.Select(field => Parameter(field.JsonName, "query", _comments.Of(field), _schemas.Of(field)))]);
        if (resource.Success)
        {
            var description = $"What follows `{resource.Groups["collection"]}/` in its name.";
            parameters.Insert(0, Parameter("id", "path", description, new JsonObject { ["type"] = "string" }));
        }

        var operation = new JsonObject
        {
            ["operationId"] = method.Name,
            ["tags"] = new JsonArray(method.Service.Name),
            ["description"] = _comments.Of(method),
            ["parameters"] = parameters,
            ["responses"] = new JsonObject
            {
                ["200"] = Success(method),
                ["default"] = Response("An error.", Json, _schemas.Of(Google.Rpc.Status.Descriptor)),
            },
        };
        if (body != "")
        {
            var schema = body == "*" ? _schemas.Of(method.InputType) : _schemas.Of(method.InputType.Fields[body]);
            operation["requestBody"] = new JsonObject { ["required"] = true, ["content"] = Content(Json, schema) };
        }

        return operation;
    }

    private JsonObject Success(MethodDescriptor method) => method.OutputType == HttpBody.Descriptor
        ? Response("The file itself.", "*/*", new JsonObject { ["type"] = "string", ["format"] = "binary" })
        : Response(method.IsServerStreaming ? "One of these on each line." : "Done.", Json, _schemas.Of(method.OutputType));
}
