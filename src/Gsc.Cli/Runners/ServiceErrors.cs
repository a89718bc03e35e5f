using Grpc.Core;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Grains.Errors;
using Gsc.Text.Findings;

namespace Gsc.Cli.Runners;

/// <summary>Sorts what a server or a silo throws into the user's fault, which exits 2, and its own, which exits 3.</summary>
internal static class ServiceErrors
{
    public static async Task<T> TranslateAsync<T>(Func<Task<T>> work)
    {
        try
        {
            return await work();
        }
        catch (RpcException failure)
        {
            throw Translate(failure);
        }
        catch (ClusterException failure)
        {
            throw new ServiceFailedException(failure.Message, failure);
        }
    }

    /// <param name="field">Empty where the error concerns the whole.</param>
    public static Finding ErrorAt(string field, string message) =>
        new(Severity.Error, new Place(field == "" ? null : field), message);

    private static Exception Translate(RpcException failure)
    {
        var detail = failure.Status.Detail;
        return failure.StatusCode switch
        {
            StatusCode.InvalidArgument when failure.GetFieldViolations() is [_, ..] violations =>
                new BadInputException([.. violations.Select(wrong => ErrorAt(wrong.Field, wrong.Description))]),
            StatusCode.InvalidArgument or StatusCode.NotFound or StatusCode.AlreadyExists or StatusCode.FailedPrecondition =>
                new BadInputException(default, detail),
            StatusCode.Unauthenticated or StatusCode.PermissionDenied =>
                new ServiceFailedException($"The server refused access. {detail} Set GSC_API_KEY or GSC_TOKEN.", failure),
            _ when failure.Status.DebugException is { } cause => new ServiceFailedException(
                $"The server cannot be reached: {cause.GetBaseException().Message.TrimEnd('.')}. "
                + "Check that --server names its gRPC port.",
                failure),
            _ => new ServiceFailedException($"The server answered {failure.StatusCode}. {detail}", failure),
        };
    }
}
