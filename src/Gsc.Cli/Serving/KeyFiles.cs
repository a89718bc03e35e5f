using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Gsc.Gateway.Hosting;
using Microsoft.IdentityModel.Tokens;

namespace Gsc.Cli.Serving;

/// <summary>Reads the certificates and keys that flags name. No message shows a file's content.</summary>
internal static class KeyFiles
{
    public static X509Certificate2? Authority(this FlagValues values, Flag flag) =>
        values.ReadFile(flag, "a certificate in PEM form", pem => X509Certificate2.CreateFromPem(pem));

    /// <summary>A certificate with its private key, and whatever certificates follow it in its file.</summary>
    public static ServerTls? Identity(this FlagValues values, Flag certificateFlag, Flag keyFlag)
    {
        values.Require(certificateFlag, keyFlag);
        values.Require(keyFlag, certificateFlag);
        if (values.ReadFile(certificateFlag, "a certificate in PEM form", ChainOf) is not { } chain)
        {
            return null;
        }

        return values.ReadFile(keyFlag, "that certificate's private key, in PEM form and with no password", key =>
        {
            // Windows' TLS cannot use a key that was read from PEM until it has been through PKCS #12.
            using var pair = X509Certificate2.CreateFromPem(chain[0].ExportCertificatePem(), key);
            return new ServerTls(X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null), [.. chain.Skip(1)]);
        });
    }

    public static IReadOnlyList<SecurityKey> SigningKeys(this FlagValues values, Flag flag) =>
        values.ReadFile(flag, "a JSON Web Key Set, or an RSA or EC public key in PEM form", SigningKeysOf) ?? [];

    private static X509Certificate2Collection? ChainOf(string pem)
    {
        var chain = new X509Certificate2Collection();
        chain.ImportFromPem(pem);
        return chain.Count > 0 ? chain : null;
    }

    private static List<SecurityKey>? SigningKeysOf(string text)
    {
        if (text.TrimStart().StartsWith('{'))
        {
            return new JsonWebKeySet(text).GetSigningKeys() is { Count: > 0 } keys ? [.. keys] : null;
        }

        var key = ChainOf(text)?[0].PublicKey
            ?? PublicKey.CreateFromSubjectPublicKeyInfo(Convert.FromBase64String(text[PemEncoding.Find(text).Base64Data]), out _);
        return key.GetRSAPublicKey() is { } rsa ? [new RsaSecurityKey(rsa)]
            : key.GetECDsaPublicKey() is { } curve ? [new ECDsaSecurityKey(curve)]
            : null;
    }

    private static T? ReadFile<T>(this FlagValues values, Flag flag, string expected, Func<string, T?> parse)
        where T : class
    {
        if (values.Text(flag) is not { } path)
        {
            return null;
        }

        if (path.Contains("-----BEGIN", StringComparison.Ordinal))
        {
            values.Error(flag, "This takes the path of a file, and not its content.");
            return null;
        }

        var problem = $"{path} does not hold {expected}.";
        try
        {
            if (parse(File.ReadAllText(path)) is { } content)
            {
                return content;
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            problem = fault.Message;
        }
        catch (Exception fault) when (fault is CryptographicException or ArgumentException)
        {
            // The library's own words would say no more than the problem does.
        }

        values.Error(flag, problem);
        return null;
    }
}
