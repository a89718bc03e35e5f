using System.Net.Security;
using Grpc.Core;
using Grpc.Net.Client;

namespace Gsc.Client;

internal static class Channels
{
    public static GrpcChannel Open(Uri address, GscClientOptions options)
    {
        var transport = address.Scheme == Uri.UriSchemeHttps ? ChannelCredentials.SecureSsl : ChannelCredentials.Insecure;
        return GrpcChannel.ForAddress(address, new GrpcChannelOptions
        {
            HttpHandler = HandlerFor(address, options),
            DisposeHttpClient = true,
            Credentials = ChannelCredentials.Create(transport, CallCredentials.FromInterceptor(AddCredentialAsync)),

            // TLS may end at a proxy or a service mesh, so the caller's choice of http stands.
            UnsafeUseInsecureChannelCallCredentials = true,
            MaxReceiveMessageSize = null,
            MaxReconnectBackoff = TimeSpan.FromSeconds(2),
        });

        async Task AddCredentialAsync(AuthInterceptorContext call, Metadata headers)
        {
            var secret = options.ApiKey
                ?? (options.BearerToken is { } token ? await token(call.CancellationToken).ConfigureAwait(false) : null);
            if (secret is not null)
            {
                headers.Add("authorization", $"Bearer {secret}");
            }
        }
    }

    private static SocketsHttpHandler HandlerFor(Uri address, GscClientOptions options)
    {
        var handler = new SocketsHttpHandler
        {
            EnableMultipleHttp2Connections = true,
            UseProxy = !address.IsLoopback,
            ConnectTimeout = TimeSpan.FromSeconds(10),

            // A watch can be silent for long, and only a ping tells that from a server that has vanished.
            KeepAlivePingDelay = TimeSpan.FromSeconds(15),
            KeepAlivePingTimeout = TimeSpan.FromSeconds(15),
        };
        if (options.TrustedRoots.Count > 0)
        {
            // A server that sends no intermediates may say where they are found.
            handler.SslOptions.CertificateChainPolicy = CertificateTrust.PolicyFor(options.TrustedRoots);
            handler.SslOptions.CertificateChainPolicy.DisableCertificateDownloads = false;
            handler.SslOptions.RemoteCertificateValidationCallback = (_, certificate, chain, errors) =>
                errors == SslPolicyErrors.None
                    || CertificateTrust.AcceptsServer(options.TrustedRoots, certificate, chain, errors);
        }

        return handler;
    }
}
