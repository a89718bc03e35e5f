using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Gsc.Text.Findings;

namespace Gsc.Gateway.Errors;

/// <summary>Findings as <c>INVALID_ARGUMENT</c> with field violations.</summary>
internal static class Violations
{
    /// <summary>
    /// gRPC carries details in a trailer, in base64, and most clients drop a call whose trailers pass 8 KiB.
    /// The message takes up to a quarter of that.
    /// </summary>
    public const int GrpcRoomBytes = 3500;

    public const int HttpRoomBytes = 256 * 1024;

    // Percent-encoding can make nine bytes of one letter.
    private const int LongestEncodedMessage = 1000;

    public static Status StatusOf(IReadOnlyList<Finding> errors, int roomBytes)
    {
        var details = new BadRequest();
        foreach (var violation in errors.Select(ViolationOf))
        {
            roomBytes -= violation.CalculateSize();
            if (roomBytes < 0)
            {
                break;
            }

            details.FieldViolations.Add(violation);
        }

        var listed = details.FieldViolations.Count;
        var others = errors.Count == 1 ? ""
            : listed == errors.Count ? $" The details list all {errors.Count} errors."
            : $" The details list the first {listed} of {errors.Count} errors.";
        var message = Shorten($"{errors[0]}") + others;
        return new Status { Code = (int)Code.InvalidArgument, Message = message, Details = { Any.Pack(details) } };
    }

    private static BadRequest.Types.FieldViolation ViolationOf(Finding error) => new()
    {
        Field = error.Place.Field ?? "",
        Description = $"{error with { Place = error.Place with { Field = null } }}",
    };

    private static string Shorten(string message)
    {
        var encoded = 0;
        var kept = string.Concat(message.EnumerateRunes()
            .TakeWhile(letter => (encoded += letter.IsAscii ? 1 : 3 * letter.Utf8SequenceLength) <= LongestEncodedMessage));
        return kept.Length < message.Length ? $"{kept}..." : message;
    }
}
