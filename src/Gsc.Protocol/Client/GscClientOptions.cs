using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Gsc.Client;

/// <summary>How a <see cref="GscClient"/> proves who it is, whom it trusts, and how long it waits.</summary>
public sealed class GscClientOptions
{
    /// <summary>A key from <c>gsc serve new-key</c>.</summary>
    public string? ApiKey { get; init; }

    /// <summary>Gives a JWT, where there is no API key. It is asked at each call, so that it can renew the token.</summary>
    public Func<CancellationToken, ValueTask<string>>? BearerToken { get; init; }

    /// <summary>The authorities that may have signed the server's certificate. The system's where it is empty.</summary>
    public X509Certificate2Collection TrustedRoots { get; init; } = [];

    /// <summary>How long a call goes on trying while the server is unavailable. A minute by default.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(1);

    /// <summary>Reads <c>GSC_API_KEY</c>, <c>GSC_TOKEN</c> and <c>GSC_CA_FILE</c>, which names a PEM file.</summary>
    /// <exception cref="IOException">The file cannot be read, or holds no certificate.</exception>
    public static GscClientOptions FromEnvironment() => new()
    {
        ApiKey = Variable("GSC_API_KEY"),
        BearerToken = Variable("GSC_TOKEN") is { } token ? _ => ValueTask.FromResult(token) : null,
        TrustedRoots = Variable("GSC_CA_FILE") is { } path ? ReadRoots(path) : [],
    };

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name)?.Trim() is { Length: > 0 } value ? value : null;

    private static X509Certificate2Collection ReadRoots(string path)
    {
        var roots = new X509Certificate2Collection();
        var problem = $"GSC_CA_FILE: {path} holds no certificate in PEM form.";
        try
        {
            roots.ImportFromPemFile(path);
        }
        catch (CryptographicException fault)
        {
            throw new IOException(problem, fault);
        }

        return roots.Count > 0 ? roots : throw new IOException(problem);
    }
}
