using System.Net;
using System.Net.Sockets;

namespace Gsc.Cli.Tests.Cluster.Rig;

internal static class LoopbackPorts
{
    // Below the range that the system picks from, so that no outgoing connection takes a port while its server is down.
    private static int _lastPort = Random.Shared.Next(12_000, 30_000);

    public static int Free()
    {
        while (true)
        {
            var port = Interlocked.Increment(ref _lastPort);
            using var probe = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            try
            {
                probe.Bind(new IPEndPoint(IPAddress.Loopback, port));
                return port;
            }
            catch (SocketException)
            {
                // It is taken, and the next may not be.
            }
        }
    }
}
