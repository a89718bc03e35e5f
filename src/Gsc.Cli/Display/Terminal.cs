namespace Gsc.Cli.Display;

/// <summary>What a stream that people read can show.</summary>
/// <param name="Width">In letters; null for a pipe or a file, which takes lines of any length.</param>
internal sealed record Terminal(int? Width, bool HasColour)
{
    /// <summary>Wipes the line that the cursor is on, and goes to its start.</summary>
    public const string ClearLine = "\r\e[K";

    private const int UsualWidth = 80;

    public static Terminal Pipe { get; } = new(Width: null, HasColour: false);

    private static bool WantsColour => string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public static Terminal OfOutput() => Of(Console.IsOutputRedirected);

    public static Terminal OfErrors() => Of(Console.IsErrorRedirected);

    public bool Fits(string line) => !(line.Length >= Width);

    /// <summary>Leaves the last column free, where some terminals would wrap.</summary>
    public string Clip(string line)
    {
        if (Fits(line))
        {
            return line;
        }

        var length = Math.Max(1, Width!.Value - 2);
        return line[..(char.IsHighSurrogate(line[length - 1]) ? length - 1 : length)] + "…";
    }

    /// <summary>Breaks text between words. Only a word that is longer than a line is left to the terminal.</summary>
    /// <param name="indent">The spaces before each line but the first.</param>
    public IEnumerable<string> Wrap(string text, int indent)
    {
        while (!Fits(text) && BreakOf(text, indent) is > 0 and var space)
        {
            yield return text[..space].TrimEnd();
            text = new string(' ', indent) + text[space..].TrimStart();
        }

        yield return text;
    }

    public string Bold(string text) => HasColour ? $"\e[1m{text}\e[0m" : text;

    private int BreakOf(string text, int indent)
    {
        var last = text.LastIndexOf(' ', Width!.Value - 1);
        return last > indent ? last : text.IndexOf(' ', Math.Min(text.Length, Math.Max(Width.Value, indent + 1)));
    }

    private static Terminal Of(bool isRedirected) => isRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb"
        ? Pipe
        : new(Console.WindowWidth is > 0 and var width ? width : UsualWidth, WantsColour);
}
