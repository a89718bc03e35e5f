using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace Gsc.Grains.Security;

/// <summary>What one side of a TLS link shows of itself.</summary>
/// <param name="certificate">With its private key.</param>
/// <param name="intermediates">Sent with it, so that the other side can reach an authority that it trusts.</param>
public sealed class TlsIdentity(X509Certificate2 certificate, X509Certificate2Collection intermediates)
{
    public X509Certificate2 Certificate => certificate;

    public SslStreamCertificateContext Context { get; } =
        SslStreamCertificateContext.Create(certificate, intermediates, offline: true);
}
