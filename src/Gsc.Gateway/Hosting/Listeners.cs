using System.Net.Security;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.AspNetCore.Server.Kestrel.Https;

namespace Gsc.Gateway.Hosting;

/// <summary>The two ports. Without TLS nothing negotiates the protocol, so gRPC and HTTP/1.1 cannot share one.</summary>
internal sealed class Listeners(ServerOptions options)
{
    private ListenOptions? _grpc;
    private ListenOptions? _http;

    public Uri? GrpcAddress => AddressOf(_grpc);

    public Uri? HttpAddress => AddressOf(_http);

    public void Configure(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = options.Limits.RequestBytes;

        // Pings free the watches of clients that have vanished.
        kestrel.Limits.Http2.KeepAlivePingDelay = TimeSpan.FromMinutes(1);
        kestrel.Listen(options.Bind, options.HttpPort, port => _http = Speak(port, HttpProtocols.Http1));
        if (options.GrpcPort is { } grpcPort)
        {
            kestrel.Listen(options.Bind, grpcPort, port => _grpc = Speak(port, HttpProtocols.Http2));
        }
    }

    private ListenOptions Speak(ListenOptions port, HttpProtocols inClear)
    {
        port.Protocols = options.Tls is null ? inClear : HttpProtocols.Http1AndHttp2;
        return options.Tls is not { } tls ? port : port.UseHttps(new TlsHandshakeCallbackOptions
        {
            OnConnection = _ =>
                ValueTask.FromResult(new SslServerAuthenticationOptions { ServerCertificateContext = tls.Current.Context }),
        });
    }

    // Once it is bound, a listener holds the port that it got.
    private Uri? AddressOf(ListenOptions? port) =>
        port is null ? null : new Uri($"{(options.Tls is null ? Uri.UriSchemeHttp : Uri.UriSchemeHttps)}://{port.IPEndPoint}");
}
