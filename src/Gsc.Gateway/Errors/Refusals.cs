using Google.Protobuf;
using Google.Protobuf.Reflection;
using Google.Rpc;
using Microsoft.AspNetCore.Http;
using HttpRequest = Microsoft.AspNetCore.Http.HttpRequest;

namespace Gsc.Gateway.Errors;

/// <summary>Ends a request with an error that its client can read, be that gRPC or HTTP.</summary>
internal static class Refusals
{
    /// <summary>Without these types JSON cannot spell an error's details, and transcoding answers with an empty 500.</summary>
    public static TypeRegistry DetailTypes { get; } = TypeRegistry.FromFiles(ErrorDetailsReflection.Descriptor);

    private static readonly JsonFormatter Json = new(JsonFormatter.Settings.Default.WithTypeRegistry(DetailTypes));

    public static bool IsGrpc(this HttpRequest request) =>
        request.ContentType?.StartsWith("application/grpc", StringComparison.OrdinalIgnoreCase) == true;

    public static Task RefuseAsync(this HttpContext context, Code code, string message) =>
        context.RefuseAsync(new Status { Code = (int)code, Message = message });

    /// <param name="httpStatus">Where HTTP has a more exact status than the code's own.</param>
    public static Task RefuseAsync(this HttpContext context, Status status, int? httpStatus = null)
    {
        var response = context.Response;
        if (context.Request.IsGrpc())
        {
            response.ContentType = "application/grpc";
            response.Headers.GrpcStatus = $"{status.Code}";
            response.Headers.GrpcMessage = Uri.EscapeDataString(status.Message);
            return Task.CompletedTask;
        }

        response.StatusCode = httpStatus ?? HttpStatusOf((Code)status.Code);
        response.ContentType = "application/json; charset=utf-8";
        return response.WriteAsync(Json.Format(status));
    }

    private static int HttpStatusOf(Code code) => code switch
    {
        Code.InvalidArgument or Code.FailedPrecondition or Code.OutOfRange => StatusCodes.Status400BadRequest,
        Code.Unauthenticated => StatusCodes.Status401Unauthorized,
        Code.PermissionDenied => StatusCodes.Status403Forbidden,
        Code.NotFound => StatusCodes.Status404NotFound,
        Code.AlreadyExists or Code.Aborted => StatusCodes.Status409Conflict,
        Code.ResourceExhausted => StatusCodes.Status429TooManyRequests,
        Code.Unavailable => StatusCodes.Status503ServiceUnavailable,
        _ => StatusCodes.Status500InternalServerError,
    };
}
