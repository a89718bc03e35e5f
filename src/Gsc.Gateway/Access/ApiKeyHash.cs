using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Gsc.Gateway.Access;

/// <summary>All that a server knows of an API key, written as <c>NAME:ROLE:SHA256</c>.</summary>
/// <remarks>A key is 256 random bits, so a salt or a slow hash would add nothing.</remarks>
public sealed partial class ApiKeyHash
{
    private const string NamePattern = "[A-Za-z0-9._@-]{1,64}";

    private readonly byte[] _digest;

    private ApiKeyHash(string name, AccessRole role, byte[] digest) => (Name, Role, _digest) = (name, role, digest);

    /// <summary>Whose key it is, for logs and rate limits.</summary>
    public string Name { get; }

    public AccessRole Role { get; }

    public static bool IsValidName(string name) => NameShape().IsMatch(name);

    /// <summary>Makes a new secret key.</summary>
    public static (string Key, ApiKeyHash Hash) Generate(string name, AccessRole role)
    {
        // The prefix lets secret scanners recognise a key that has leaked.
        var key = $"gsc_{Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32))}";
        return (key, new ApiKeyHash(name, role, DigestOf(key)));
    }

    /// <summary>Reads what <see cref="ToString"/> writes; null for anything else.</summary>
    public static ApiKeyHash? Parse(string entry) => EntryShape().Match(entry) is { Success: true, Groups: var parts }
        ? new ApiKeyHash(
            parts["name"].Value,
            Enum.Parse<AccessRole>(parts["role"].Value, ignoreCase: true),
            Convert.FromHexString(parts["digest"].Value))
        : null;

    public override string ToString() => $"{Name}:{Policies.NameOf(Role)}:{Convert.ToHexStringLower(_digest)}";

    internal static ApiKeyHash? Find(IEnumerable<ApiKeyHash> known, string key)
    {
        var digest = DigestOf(key);
        return known.FirstOrDefault(hash => CryptographicOperations.FixedTimeEquals(hash._digest, digest));
    }

    private static byte[] DigestOf(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));

    [GeneratedRegex($@"\A{NamePattern}\z")]
    private static partial Regex NameShape();

    [GeneratedRegex($@"\A(?<name>{NamePattern}):(?<role>viewer|planner):(?<digest>[0-9a-f]{{64}})\z", RegexOptions.IgnoreCase)]
    private static partial Regex EntryShape();
}
