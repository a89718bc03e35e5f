using System.Text;
using System.Text.Json;
using Google.Protobuf;
using Google.Protobuf.Reflection;
using Gsc.Text.Findings;
using Microsoft.AspNetCore.Grpc.JsonTranscoding;
using Microsoft.AspNetCore.Http;

namespace Gsc.Gateway.Errors;

/// <summary>
/// Reads an HTTP/JSON request before transcoding does, since that skips a misspelt key in silence, and names no field
/// for a wrong value.
/// </summary>
internal sealed class StrictJsonMiddleware(RequestDelegate next)
{
    private static readonly UTF8Encoding StrictUtf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public async Task InvokeAsync(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<GrpcJsonTranscodingMetadata>() is { } route)
        {
            var (request, body) = (route.MethodDescriptor.InputType, route.HttpRule.Body);
            JsonShape.CheckQuery(context.Request.Query.Keys, request);
            if (body != "")
            {
                await CheckBodyAsync(context.Request, body == "*" ? request : request.FindFieldByName(body).MessageType);
            }
        }

        await next(context);
    }

    // Whatever its stated type and encoding, the body goes on as canonical JSON. A cross-site form gains nothing by
    // that: on loopback its Origin is refused, and elsewhere it has no credentials.
    private static async Task CheckBodyAsync(HttpRequest request, MessageDescriptor type)
    {
        using var reader = new StreamReader(request.Body, StrictUtf8, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
        try
        {
            var text = await reader.ReadToEndAsync(request.HttpContext.RequestAborted);
            var message = JsonShape.Parse(string.IsNullOrWhiteSpace(text) ? "{}" : text, type);
            var body = StrictUtf8.GetBytes(JsonFormatter.Default.Format(message));
            (request.Body, request.ContentType) = (new MemoryStream(body), "application/json");
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or DecoderFallbackException)
        {
            var line = (int)((fault as JsonException)?.LineNumber + 1 ?? 0);
            throw new BadInputException(new Place(Line: line), $"The body is not JSON in UTF-8. {fault.Message}");
        }
    }
}
