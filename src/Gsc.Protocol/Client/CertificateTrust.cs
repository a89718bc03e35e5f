using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace Gsc.Client;

/// <summary>Trust in private authorities, for every link: any certificate of the bundle will do, a root or not.</summary>
internal static class CertificateTrust
{
    /// <summary>For a link to a server that is known by name, which its certificate must then have.</summary>
    public static bool AcceptsServer(
        X509Certificate2Collection authorities, X509Certificate? certificate, X509Chain? presented, SslPolicyErrors errors) =>
        (errors & ~SslPolicyErrors.RemoteCertificateChainErrors) == SslPolicyErrors.None
        && IsSignedBy(authorities, certificate as X509Certificate2, presented);

    /// <param name="presented">The handshake's own chain, which has the intermediates that the other side sent.</param>
    public static bool IsSignedBy(X509Certificate2Collection authorities, X509Certificate2? certificate, X509Chain? presented)
    {
        using var chain = new X509Chain { ChainPolicy = PolicyFor(authorities) };
        chain.ChainPolicy.ExtraStore.AddRange(presented?.ChainPolicy.ExtraStore ?? []);
        foreach (var purpose in presented?.ChainPolicy.ApplicationPolicy ?? [])
        {
            chain.ChainPolicy.ApplicationPolicy.Add(purpose);
        }

        // .NET takes only a root for an anchor. A chain through a trusted intermediate is sound if a root is all that it lacks.
        const X509ChainStatusFlags NoRoot = X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot;
        return certificate is not null && (chain.Build(certificate)
            || (chain.ChainStatus.All(status => (status.Status & ~NoRoot) == X509ChainStatusFlags.NoError)
                && chain.ChainElements.Any(link => authorities.Any(own => own.RawData.SequenceEqual(link.Certificate.RawData)))));
    }

    /// <summary>Fetches nothing: a private authority seldom publishes its certificates or a revocation list.</summary>
    public static X509ChainPolicy PolicyFor(X509Certificate2Collection authorities)
    {
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(authorities);
        policy.ExtraStore.AddRange(authorities);
        return policy;
    }
}
