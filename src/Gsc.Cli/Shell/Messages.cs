using System.CommandLine;
using System.Text.RegularExpressions;
using Gsc.Cli.Display;

namespace Gsc.Cli.Shell;

/// <summary>Errors and warnings, on standard error.</summary>
internal static partial class Messages
{
    public static void Error(object message) => Tell($"error: {message}");

    public static void Warn(object message) => Tell($"warning: {message}");

    /// <summary>Warns of each of these options that was given.</summary>
    /// <param name="condition">Ends the sentence "This has no effect".</param>
    public static void WarnOfIdle(ParseResult parsed, string condition, params IEnumerable<Option> options)
    {
        foreach (var option in options.Where(option => parsed.GetResult(option) is { Implicit: false }))
        {
            Warn($"{option.Name}: This has no effect {condition}.");
        }
    }

    /// <summary>One line in a pipe. On a terminal, it is broken between words.</summary>
    public static void Tell(string message) => new Page(Console.Error, Terminal.OfErrors()).Line(message, indent: 2);

    /// <summary>A user's text with its control characters spelt out, so that a name cannot steer the terminal.</summary>
    public static string Printable(string text) => ControlCharacter().Replace(text, match => $"\\x{(int)match.Value[0]:x2}");

    [GeneratedRegex(@"\p{Cc}")]
    private static partial Regex ControlCharacter();
}
