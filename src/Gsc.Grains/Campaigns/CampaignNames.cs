using System.Security.Cryptography;
using System.Text;
using Gsc.Grains.Errors;
using Gsc.Text.Findings;

namespace Gsc.Grains.Campaigns;

public static class CampaignNames
{
    private const string Collection = "campaigns/";
    private const int IdLength = 16;

    /// <summary>The name that a request id leads to, which is why a retry finds its campaign. A fresh one for none.</summary>
    public static string For(string requestId) => Collection + (requestId == ""
        ? RandomNumberGenerator.GetHexString(IdLength, lowercase: true)
        : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(requestId)))[..IdLength]);

    /// <summary>The full name, from itself or from the id alone.</summary>
    /// <exception cref="NotFoundException">No campaign can be named so.</exception>
    internal static string Parse(string name)
    {
        var id = name.StartsWith(Collection, StringComparison.Ordinal) ? name[Collection.Length..] : name;
        return id.Length == IdLength && id.All(char.IsAsciiHexDigitLower) ? Collection + id : throw NotFound(name);
    }

    internal static NotFoundException NotFound(string name) =>
        new($"There is no campaign {Quote.Of(name)}. It may have been deleted, or have expired.");
}
