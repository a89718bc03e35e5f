using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;

namespace Gsc.Grains.Hosting;

/// <summary>
/// Members know each other by address, which no certificate names. The authority's signature alone makes a member.
/// </summary>
internal static class MutualTls
{
    public static void Configure(TlsOptions settings, ClusterTls tls)
    {
        settings.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        settings.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        settings.RemoteCertificateValidation = (certificate, _, _) => IsSignedBy(tls.Authority, certificate);
        settings.LocalClientCertificateSelector = (_, _, _, _, _) => tls.Certificate;
        settings.OnAuthenticateAsClient = (_, client) => client.TargetHost = ClusterOptions.DefaultName;
    }

    internal static bool IsSignedBy(X509Certificate2 authority, X509Certificate2? certificate)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy.TrustMode = X509ChainTrustMode.CustomRootTrust;
        chain.ChainPolicy.CustomTrustStore.Add(authority);
        chain.ChainPolicy.RevocationMode = X509RevocationMode.NoCheck;
        chain.ChainPolicy.DisableCertificateDownloads = true;
        return certificate is not null && chain.Build(certificate);
    }
}
