namespace Gsc.Cli.Shell;

/// <summary>The server or the store failed. The message is shown as it is, with no stack trace.</summary>
internal sealed class ServiceFailedException(string message, Exception? cause = null) : Exception(message, cause);
