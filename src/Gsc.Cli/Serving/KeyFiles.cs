using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Gsc.Cli.Shell;
using Gsc.Grains.Security;
using Microsoft.IdentityModel.Tokens;

namespace Gsc.Cli.Serving;

/// <summary>Reads the certificates and keys that flags name. No message shows a file's content.</summary>
internal static class KeyFiles
{
    private const string Certificates = "a certificate in PEM form";

    /// <summary>Every certificate in the file.</summary>
    public static Renewable<X509Certificate2Collection>? Authorities(this FlagValues values, Flag flag) =>
        values.Watch([flag], current => current.ReadFile(flag, Certificates, ChainOf));

    /// <summary>A certificate with its private key, and whatever certificates follow it in its file.</summary>
    public static Renewable<TlsIdentity>? Identity(this FlagValues values, Flag certificateFlag, Flag keyFlag)
    {
        values.Require(certificateFlag, keyFlag);
        values.Require(keyFlag, certificateFlag);
        return values.Watch([certificateFlag, keyFlag], current => current.ReadIdentity(certificateFlag, keyFlag));
    }

    public static IReadOnlyList<SecurityKey> SigningKeys(this FlagValues values, Flag flag) =>
        values.ReadFile(flag, "a JSON Web Key Set, or an RSA or EC public key in PEM form", SigningKeysOf) ?? [];

    /// <summary>Reads now, and again whenever a file has changed. A renewal that is half done changes nothing.</summary>
    private static Renewable<T>? Watch<T>(this FlagValues values, Flag[] files, Func<FlagValues, T?> read)
        where T : class
    {
        var seen = Contents();
        return read(values) is { } first ? new(first, Renew) : null;

        string?[] Contents() => Array.ConvertAll(files, file => values.Afresh().ReadFile(file, "", text => text));

        T? Renew()
        {
            var (before, again) = (seen, values.Afresh());
            var renewed = (seen = Contents()).SequenceEqual(before) ? null : read(again);
            foreach (var problem in again.Findings.All)
            {
                Messages.Warn($"{problem} What was read before stays in use.");
            }

            return renewed;
        }
    }

    private static TlsIdentity? ReadIdentity(this FlagValues values, Flag certificateFlag, Flag keyFlag) =>
        values.ReadFile(certificateFlag, Certificates, ChainOf) is not { } chain
            ? null
            : values.ReadFile(keyFlag, "that certificate's private key, in PEM form and with no password", key =>
            {
                // Windows' TLS cannot use a key that was read from PEM until it has been through PKCS #12.
                using var pair = X509Certificate2.CreateFromPem(chain[0].ExportCertificatePem(), key);
                var certificate = X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), null);
                return new TlsIdentity(certificate, [.. chain.Skip(1)]);
            });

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
