namespace Gsc.Cli.Shell;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>There is no feasible plan, or a checked plan breaks a rule.</summary>
    public const int Infeasible = 1;

    public const int BadInput = 2;

    /// <summary>The server or the store failed.</summary>
    public const int ServiceFailed = 3;

    /// <summary>Interrupted with nothing to show, by the shell's convention for SIGINT.</summary>
    public const int Interrupted = 130;
}
