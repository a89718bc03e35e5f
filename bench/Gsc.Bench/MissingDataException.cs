namespace Gsc.Bench;

/// <summary>A benchmark lacks a public file. The message is shown as it is, with no stack trace.</summary>
internal sealed class MissingDataException(string message) : Exception(message);
