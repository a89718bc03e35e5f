using System.Text.Json;
using Google.Protobuf.Reflection;
using Gsc.Text.Findings;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Http;

namespace Gsc.Gateway.Errors;

/// <summary>
/// Reads a JSON body before transcoding does, since that skips a misspelt key in silence, and names no field
/// for a wrong value.
/// </summary>
internal sealed class StrictJsonMiddleware(RequestDelegate next)
{
    public async Task InvokeAsync(HttpContext context)
    {
        if (BodyTypeOf(context) is not { } bodyType)
        {
            await next(context);
            return;
        }

        using var body = new MemoryStream();
        await context.Request.Body.CopyToAsync(body, context.RequestAborted);
        if (body.Length == 0)
        {
            body.Write("{}"u8);
            context.Request.ContentType = "application/json";
        }

        body.Position = 0;
        Check(body, bodyType);
        body.Position = 0;
        context.Request.Body = body;
        await next(context);
    }

    private static MessageDescriptor? BodyTypeOf(HttpContext context) =>
        context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() switch
        {
            null or { HttpRule.Body: "" } => null,
            { HttpRule.Body: "*" } route => route.MethodDescriptor.InputType,
            var route => route.MethodDescriptor.InputType.FindFieldByName(route.HttpRule.Body).MessageType,
        };

    private static void Check(Stream body, MessageDescriptor type)
    {
        try
        {
            using var json = JsonDocument.Parse(body);
            JsonShape.Check(json.RootElement, type);
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            var line = (fault as JsonException)?.LineNumber + 1 ?? 0;
            throw new BadInputException(new Place(Line: (int)line), $"The body is not JSON in UTF-8. {fault.Message}");
        }
    }
}
