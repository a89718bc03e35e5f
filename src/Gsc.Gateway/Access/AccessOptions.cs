using Microsoft.IdentityModel.Tokens;

namespace Gsc.Gateway.Access;

/// <summary>Who may call. With neither keys nor an issuer, everyone is a planner, which only loopback allows.</summary>
public sealed record AccessOptions
{
    public IReadOnlyList<ApiKeyHash> ApiKeys { get; init; } = [];

    public JwtOptions? Jwt { get; init; }

    /// <summary>Names by which a server on loopback may also be called, such as that of a proxy in front of it.</summary>
    public IReadOnlyList<string> AllowedHosts { get; init; } = [];

    public bool IsOpen => ApiKeys.Count == 0 && Jwt is null;
}

/// <summary>Which bearer tokens to trust.</summary>
public sealed record JwtOptions(string Issuer, string Audience)
{
    public const string DefaultRoleClaim = "roles";

    /// <summary>The issuer's public keys. Where there are none, they are fetched by OpenID Connect discovery.</summary>
    public IReadOnlyList<SecurityKey> Keys { get; init; } = [];

    public string RoleClaim { get; init; } = DefaultRoleClaim;
}
