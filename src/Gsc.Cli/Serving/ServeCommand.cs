using System.CommandLine;
using System.Net.Sockets;
using Gsc.Cli.Shell;
using Gsc.Gateway.Hosting;
using Gsc.Grains.Errors;
using Gsc.Text.Findings;

namespace Gsc.Cli.Serving;

internal static class ServeCommand
{
    public static Command Create()
    {
        var command = new Command(
            "serve", "Runs the service. A port of 0 is a free one. Each flag is a variable too: GSC_GRPC_PORT.")
        {
            NewKeyCommand.Create(),
        };
        foreach (var flag in ServerFlags.All)
        {
            command.Add(flag);
        }

        command.SetAction(RunAsync);
        return command.WithExamples(
            "gsc serve --data campaigns",
            "gsc serve --role silo --redis localhost:6379 --http-port 8081",
            "gsc serve --role gateway --redis localhost:6379");
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        var values = new FlagValues(
            parsed, names.ToDictionary(name => name, name => Environment.GetEnvironmentVariable(name) ?? ""));
        var options = ServerFlags.Read(values);
        foreach (var warning in values.Findings.Warnings)
        {
            Messages.Warn(warning);
        }

        values.Findings.ThrowIfErrors();
        try
        {
            await ServeAsync(options, cancellation);
            return ExitCode.Done;
        }
        catch (ClusterException failure)
        {
            throw new ServiceFailedException(failure.Message, failure);
        }
    }

    private static async Task ServeAsync(ServerOptions options, CancellationToken cancellation)
    {
        await using var server = await StartAsync(options, cancellation);
        WarnOfRisks(options);
        if (server.GrpcAddress is { } grpc)
        {
            Console.WriteLine($"grpc: {grpc.OriginalString}");
        }

        Console.WriteLine($"http: {server.HttpAddress.OriginalString}");
        await server.ServeAsync(cancellation);
    }

    private static async Task<GscServer> StartAsync(ServerOptions options, CancellationToken cancellation)
    {
        try
        {
            return await GscServer.StartAsync(options, Wiring.Validator, cancellation);
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            throw new BadInputException(
                default,
                $"The server cannot listen on {options.Bind}. {failure.Message.TrimEnd('.')}. "
                + "Check --bind, --grpc-port and --http-port; 0 picks a free port.");
        }
    }

    private static void WarnOfRisks(ServerOptions options)
    {
        if (options.Cluster is { DataFolder: null, Redis: null })
        {
            Messages.Warn("Campaigns are lost when this server stops. Give --data or --redis to keep them.");
        }

        if (options is { IsOnLoopback: false, ServesApi: true, Tls: null })
        {
            Messages.Warn("Credentials cross the network in the clear, unless a proxy ends TLS. See --tls-cert.");
        }

        if (options is { IsOnLoopback: false, Cluster: { Redis: not null, IsClient: false, Tls: null } })
        {
            Messages.Warn("Whoever can reach this silo's ports can act as a member of the cluster. See --cluster-cert.");
        }
    }
}
