using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Gsc.Client;
using Gsc.Grains.Hosting;
using Orleans.Connections.Security;

namespace Gsc.Grains.Security;

/// <summary>
/// Mutual TLS among silos and gateways. Members know each other by address, which no certificate names, so an authority's
/// signature alone makes a member.
/// </summary>
/// <param name="Authorities">Whoever holds a certificate that one of them signed is a member.</param>
public sealed record ClusterTls(Renewable<TlsIdentity> Identity, Renewable<X509Certificate2Collection> Authorities)
{
    /// <summary>Orleans would send the first certificate for ever, without its chain, so each handshake is set here.</summary>
    internal void Configure(TlsOptions settings)
    {
        settings.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        settings.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        settings.RemoteCertificateValidation =
            (certificate, chain, _) => CertificateTrust.IsSignedBy(Authorities.Current, certificate, chain);
        settings.OnAuthenticateAsServer = (_, handshake) =>
        {
            var server = (SslServerAuthenticationOptions)handshake.SslServerAuthenticationOptions;
            (server.ServerCertificate, server.ServerCertificateSelectionCallback) = (null, null);
            server.ServerCertificateContext = Identity.Current.Context;
            (server.CertificateChainPolicy, server.AllowTlsResume) = (CertificateTrust.PolicyFor(Authorities.Current), false);
        };
        settings.OnAuthenticateAsClient = (_, handshake) =>
        {
            var client = (SslClientAuthenticationOptions)handshake.SslClientAuthenticationOptions;
            (client.ClientCertificates, client.LocalCertificateSelectionCallback) = (null, null);
            client.ClientCertificateContext = Identity.Current.Context;
            (client.CertificateChainPolicy, client.AllowTlsResume) = (CertificateTrust.PolicyFor(Authorities.Current), false);
            client.TargetHost = ClusterOptions.DefaultName;
        };
    }
}
