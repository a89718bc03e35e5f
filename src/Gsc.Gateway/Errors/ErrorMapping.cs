using Google.Protobuf;
using Google.Rpc;
using Gsc.Gateway.Limits;
using Gsc.Grains.Errors;
using Gsc.Text.Findings;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Gsc.Gateway.Errors;

/// <summary>The one place where a failure becomes a status. An unexpected one is logged, and never shown.</summary>
internal sealed partial class ErrorMapping(LimitOptions limits, IHostApplicationLifetime lifetime, ILogger<ErrorMapping> logger)
{
    public Status StatusOf(Exception fault, HttpContext http)
    {
        if (fault is BadInputException bad)
        {
            return Violations.StatusOf(bad.Errors, http.Request.IsGrpc() ? Violations.GrpcRoomBytes : Violations.HttpRoomBytes);
        }

        var (code, message) = fault switch
        {
            ClusterException refusal => (CodeOf(refusal), refusal.Message),
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => (
                Code.ResourceExhausted,
                $"The request is over the limit of {limits.RequestBytes:#,0} bytes. Send less, or raise --max-request-mib."),
            BadHttpRequestException or InvalidProtocolBufferException =>
                (Code.InvalidArgument, $"The request cannot be read. {fault.Message}"),
            _ when lifetime.ApplicationStopping.IsCancellationRequested =>
                (Code.Unavailable, "The server is stopping. Try again."),
            _ when http.RequestAborted.IsCancellationRequested => (Code.Cancelled, "The caller has gone."),
            OperationCanceledException => (Code.Cancelled, "The call was cancelled."),
            _ => (Code.Internal, $"The server failed. Its log has the cause, under request {http.TraceIdentifier}."),
        };
        if (code == Code.Internal)
        {
            LogFailure(fault, http.TraceIdentifier, http.GetEndpoint()?.DisplayName);
        }

        return new Status { Code = (int)code, Message = message };
    }

    private static Code CodeOf(ClusterException refusal) => refusal switch
    {
        NotFoundException => Code.NotFound,
        QueueFullException or StoreFullException => Code.ResourceExhausted,
        RequestIdReusedException => Code.AlreadyExists,
        UnavailableException => Code.Unavailable,
        _ => Code.FailedPrecondition,
    };

    [LoggerMessage(LogLevel.Error, "Request {Request} to {Endpoint} failed")]
    private partial void LogFailure(Exception fault, string request, string? endpoint);
}
