using Gsc.Gateway.Access;

namespace Gsc.Cli.Serving;

internal static class AccessFlags
{
    public static readonly Flag KeyHashes =
        new("--api-key-hashes", "list", "The keys to accept, as gsc serve new-key prints them.");

    private static readonly Flag Issuer = new("--jwt-issuer", "issuer", "Accepts bearer tokens from this issuer.");
    private static readonly Flag Audience = new("--jwt-audience", "audience", "Whom a token must be meant for.");
    private static readonly Flag Keys =
        new("--jwt-keys", "file", "The issuer's public keys, as JWKS or PEM. Default: by discovery.");
    private static readonly Flag RoleClaim =
        new("--jwt-role-claim", "claim", $"Holds viewer or planner. Default: {JwtOptions.DefaultRoleClaim}.");
    private static readonly Flag AllowedHosts =
        new("--allowed-hosts", "list", "Further names for a server on loopback, such as a proxy's.");

    public static IReadOnlyList<Flag> All { get; } = [KeyHashes, Issuer, Audience, Keys, RoleClaim, AllowedHosts];

    public static AccessOptions Read(FlagValues values) =>
        new() { ApiKeys = ReadKeys(values), Jwt = ReadJwt(values), AllowedHosts = values.List(AllowedHosts) };

    private static List<ApiKeyHash> ReadKeys(FlagValues values)
    {
        var hashes = values.List(KeyHashes).Select(ApiKeyHash.Parse).ToList();
        foreach (var (position, _) in hashes.Index().Where(entry => entry.Item is null))
        {
            // The entry is not quoted, since the likeliest mistake is to give the key itself.
            values.Error(KeyHashes, $"Entry {position + 1} is not NAME:viewer|planner:SHA256. Make one with gsc serve new-key.");
        }

        return [.. hashes.OfType<ApiKeyHash>()];
    }

    private static JwtOptions? ReadJwt(FlagValues values)
    {
        values.Require(Issuer, Audience);
        values.Require(Audience, Issuer);
        values.Require(Keys, Issuer);
        values.WarnIfAlone(RoleClaim, Issuer);
        if (values.Text(Issuer) is not { } issuer || values.Text(Audience) is not { } audience)
        {
            return null;
        }

        if (values.Text(Keys) is null && values.Url(Issuer) is { Scheme: "http", IsLoopback: false })
        {
            values.Error(Issuer, "Keys are fetched over https alone. Give an https issuer, or its keys in --jwt-keys.");
        }

        return new JwtOptions(issuer, audience)
        {
            Keys = values.SigningKeys(Keys),
            RoleClaim = values.Text(RoleClaim) ?? JwtOptions.DefaultRoleClaim,
        };
    }
}
