using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Gsc.Text.Findings;
using Orleans.Configuration;

namespace Gsc.Grains.Hosting;

/// <summary>Where a silo of a cluster listens, and what it tells the others.</summary>
internal static class SiloEndpoints
{
    /// <exception cref="BadInputException">A port is taken, or the address is not this machine's.</exception>
    public static Action<EndpointOptions> For(ClusterOptions options)
    {
        // Both are held at once, so that two free ports differ.
        using var silo = Reserve(options.Bind, options.SiloPort);
        using var client = Reserve(options.Bind, options.ClientPort);
        var (forSilos, forClients) = ((IPEndPoint)silo.LocalEndPoint!, (IPEndPoint)client.LocalEndPoint!);
        var isAny = options.Bind.Equals(IPAddress.Any) || options.Bind.Equals(IPAddress.IPv6Any);
        var advertised = options.Advertise ?? (isAny ? OwnAddress(options.Bind.AddressFamily) : options.Bind);
        return endpoints =>
        {
            endpoints.AdvertisedIPAddress = advertised;
            (endpoints.SiloPort, endpoints.GatewayPort) = (forSilos.Port, forClients.Port);
            (endpoints.SiloListeningEndpoint, endpoints.GatewayListeningEndpoint) = (forSilos, forClients);
        };
    }

    private static Socket Reserve(IPAddress address, int port)
    {
        var socket = new Socket(address.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Bind(new IPEndPoint(address, port));
            return socket;
        }
        catch (SocketException fault)
        {
            socket.Dispose();
            throw new BadInputException(
                default, $"The silo cannot listen on {new IPEndPoint(address, port)}: {fault.Message}. Choose another.");
        }
    }

    private static IPAddress OwnAddress(AddressFamily family) => NetworkInterface.GetAllNetworkInterfaces()
        .Where(adapter => adapter.OperationalStatus == OperationalStatus.Up)
        .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses, (_, unicast) => unicast.Address)
        .Where(address => address.AddressFamily == family && !address.IsIPv6LinkLocal)
        .OrderBy(IPAddress.IsLoopback)
        .FirstOrDefault(IPAddress.Loopback);
}
