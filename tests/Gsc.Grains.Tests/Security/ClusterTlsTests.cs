using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Gsc.Grains.Security;
using Orleans.Connections.Security;
using static Gsc.Testing.Certificates;

namespace Gsc.Grains.Tests.Security;

/// <summary>With an intermediate alone in the bundle, every chain lacks its root. No other flaw may pass with that one.</summary>
public sealed class ClusterTlsTests
{
    private static readonly X509Certificate2 Root = Authority("root");
    private static readonly X509Certificate2 Trusted = Authority("ours", Root);

    [Fact]
    public void A_member_is_taken_whatever_it_sends_of_its_chain()
    {
        Assert.True(Accepts(Member(Trusted)));
        Assert.True(Accepts(Member(Trusted), Trusted));
        Assert.True(Accepts(Member(Trusted), Trusted, Root));
    }

    [Fact]
    public void Naming_the_authority_is_not_being_signed_by_it()
    {
        var stranger = Member(Authority("ours", Authority("root")));

        Assert.False(Accepts(stranger));
        Assert.False(Accepts(stranger, Trusted, Root));
    }

    [Fact]
    public void A_member_cannot_make_members()
    {
        var member = Member(Trusted);

        Assert.False(Accepts(SignedBy(member, daysLeft: 1), member, Trusted));
    }

    [Theory, InlineData(1, true), InlineData(-0.5, false)]
    public void A_certificate_counts_until_it_expires(double daysLeft, bool isTaken) =>
        Assert.Equal(isTaken, Accepts(SignedBy(Trusted, daysLeft), Trusted));

    private static X509Certificate2 SignedBy(X509Certificate2 issuer, double daysLeft)
    {
        var (request, now) = (new CertificateRequest("CN=other", ECDsa.Create(), HashAlgorithmName.SHA256), DateTime.UtcNow);
        var signer = X509SignatureGenerator.CreateForECDsa(issuer.GetECDsaPrivateKey());
        return request.Create(issuer.SubjectName, signer, now.AddDays(-1), now.AddDays(daysLeft), serialNumber: [1]);
    }

    private static bool Accepts(X509Certificate2 certificate, params X509Certificate2[] sent)
    {
        var settings = new TlsOptions();
        new ClusterTls(new(new(Member(Trusted), [])), new([Trusted])).Configure(settings);
        using var presented = new X509Chain();
        presented.ChainPolicy.ExtraStore.AddRange(sent);
        return settings.RemoteCertificateValidation(certificate, presented, SslPolicyErrors.RemoteCertificateChainErrors);
    }
}
