using Google.Rpc;
using Grpc.Core;

namespace Gsc.Client;

public static class RpcErrors
{
    /// <summary>The fields at fault in an <c>INVALID_ARGUMENT</c>; none for any other failure.</summary>
    public static IReadOnlyList<BadRequest.Types.FieldViolation> GetFieldViolations(this RpcException failure) =>
        failure.GetRpcStatus()?.GetDetail<BadRequest>()?.FieldViolations ?? [];
}
