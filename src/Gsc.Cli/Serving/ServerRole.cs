namespace Gsc.Cli.Serving;

internal enum ServerRole
{
    /// <summary>A silo and a gateway in one process.</summary>
    All,

    /// <summary>Only computes.</summary>
    Silo,

    /// <summary>Serves the API as a stateless client of the silos.</summary>
    Gateway,
}
