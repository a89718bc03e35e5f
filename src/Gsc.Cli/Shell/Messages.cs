using System.Text.RegularExpressions;

namespace Gsc.Cli.Shell;

/// <summary>Errors and warnings, on standard error.</summary>
internal static partial class Messages
{
    public static void Error(object message) => Console.Error.WriteLine($"error: {Printable($"{message}")}");

    public static void Warn(object message) => Console.Error.WriteLine($"warning: {Printable($"{message}")}");

    /// <summary>A user's text with its control characters spelt out, so that a name cannot steer the terminal.</summary>
    public static string Printable(string text) => ControlCharacter().Replace(text, match => $"\\x{(int)match.Value[0]:x2}");

    [GeneratedRegex(@"\p{Cc}")]
    private static partial Regex ControlCharacter();
}
