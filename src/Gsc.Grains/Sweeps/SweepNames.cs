using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Text.Findings;

namespace Gsc.Grains.Sweeps;

internal static class SweepNames
{
    private const string Collection = "sweeps/";
    private const int IdLength = 16;

    /// <summary>The name that a request id leads to, which is why a retry finds its sweep. A fresh one for none.</summary>
    public static string For(string requestId) => Collection + CampaignNames.For(requestId)[^IdLength..];

    /// <summary>The full name, from itself or from the id alone.</summary>
    /// <exception cref="NotFoundException">No sweep can be named so.</exception>
    public static string Parse(string name) =>
        (name.StartsWith(Collection, StringComparison.Ordinal) ? name[Collection.Length..] : name) is { Length: IdLength } id
        && id.All(char.IsAsciiHexDigitLower) ? Collection + id : throw NotFound(name);

    public static NotFoundException NotFound(string name) =>
        new($"There is no sweep {Quote.Of(name)}. It may have been deleted, or have expired.");
}
