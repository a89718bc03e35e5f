using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Client;
using Gsc.Text.Findings;

namespace Gsc.Cli.Runners;

/// <summary>The options that name a server, and prove who asks.</summary>
internal sealed class ConnectionOptions
{
    private const string ServerVariable = "GSC_SERVER";

    private readonly Option<string> _server =
        new("--server") { Description = "A server's gRPC address.", HelpName = "URL", Recursive = true };

    private readonly Option<string> _apiKey = new("--api-key")
    {
        Description = "For the server. GSC_API_KEY does the same, and is hidden from other users.",
        HelpName = "KEY",
        Recursive = true,
    };

    private readonly Option<string> _token = new("--token")
    {
        Description = "A JWT for the server. GSC_TOKEN does the same.",
        HelpName = "JWT",
        Recursive = true,
    };

    public void AddTo(Command command)
    {
        command.Add(_server);
        command.Add(_apiKey);
        command.Add(_token);
    }

    public bool NamesServer(ParseResult parsed) => parsed.GetValue(_server) is not null;

    /// <summary>For a command that runs in this process unless a server is named, where these would mean nothing.</summary>
    public void WarnIfNoServer(ParseResult parsed, params Option[] forServer) =>
        Messages.WarnOfIdle(parsed, "without --server", NamesServer(parsed) ? [] : [_apiKey, _token, .. forServer]);

    /// <summary>The server where one is named, and else a silo in this process.</summary>
    public ICampaignRunner OpenRunner(ParseResult parsed) =>
        NamesServer(parsed) ? new RemoteRunner(Connect(parsed)) : new EmbeddedRunner();

    /// <summary>For a command that needs a server, which GSC_SERVER may then name too.</summary>
    public GscClient Connect(ParseResult parsed)
    {
        var text = parsed.GetValue(_server) ?? Environment.GetEnvironmentVariable(ServerVariable)
            ?? throw new BadInputException(default, $"Give --server http://HOST:PORT, or set {ServerVariable}.");

        // The address is never quoted, since it may hold a password.
        var isUrl = Uri.TryCreate(text.Contains("://") ? text : $"http://{text}", UriKind.Absolute, out var address);
        return isUrl && address is { Scheme: "http" or "https", PathAndQuery: "/" }
            ? new GscClient(address, CredentialsOf(parsed))
            : throw new BadInputException(new Place(_server.Name), "This is no server's address. Write http(s)://HOST:PORT.");
    }

    private GscClientOptions CredentialsOf(ParseResult parsed)
    {
        var (ambient, apiKey, token) = (GscClientOptions.FromEnvironment(), parsed.GetValue(_apiKey), parsed.GetValue(_token));
        return apiKey is null && token is null ? ambient : new GscClientOptions
        {
            ApiKey = apiKey,
            BearerToken = token is null ? null : _ => ValueTask.FromResult(token),
            TrustedRoots = ambient.TrustedRoots,
        };
    }
}
