using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace Gsc.Testing;

/// <summary>Authorities and their members, each with its private key.</summary>
public static class Certificates
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;

    /// <param name="issuer">Null for a root.</param>
    public static X509Certificate2 Authority(string name, X509Certificate2 issuer = null) =>
        Make(name, X509BasicConstraintsExtension.CreateForCertificateAuthority(), issuer);

    public static X509Certificate2 Member(X509Certificate2 issuer)
    {
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        return Make("member", names.Build(), issuer);
    }

    public static string Pem(params X509Certificate2[] certificates) =>
        string.Join('\n', certificates.Select(certificate => certificate.ExportCertificatePem()));

    public static string KeyPem(X509Certificate2 certificate) => certificate.GetECDsaPrivateKey().ExportPkcs8PrivateKeyPem();

    private static X509Certificate2 Make(string name, X509Extension extension, X509Certificate2 issuer)
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request =
            new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA256) { CertificateExtensions = { extension } };
        return issuer is null
            ? request.CreateSelfSigned(Now.AddDays(-1), Now.AddDays(1))
            : request.Create(issuer, Now.AddDays(-1), Now.AddDays(1), RandomNumberGenerator.GetBytes(8)).CopyWithPrivateKey(key);
    }
}
