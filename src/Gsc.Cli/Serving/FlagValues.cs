using System.CommandLine;
using System.Net;
using Gsc.Cli.Shell;
using Gsc.Text.Findings;
using Gsc.Text.Values;

namespace Gsc.Cli.Serving;

/// <summary>Reads each flag, or else its variable. A wrong value is reported, and reads as absent.</summary>
internal sealed class FlagValues(ParseResult parsed, IReadOnlyDictionary<string, string> environment)
{
    // The client's variables, which a shell that runs both may hold.
    private static readonly string[] OtherVariables = ["GSC_API_KEY", "GSC_TOKEN", "GSC_CA_FILE", "GSC_SERVER"];

    public FindingList Findings { get; } = new();

    /// <summary>The same values, with findings of their own.</summary>
    public FlagValues Afresh() => new(parsed, environment);

    public string? Text(Flag flag)
    {
        var text = parsed.GetResult(flag) is { } given
            ? (given.Tokens is [.., var last] ? last.Value : "true")
            : environment.GetValueOrDefault(flag.Variable);
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    public string[] List(Flag flag) =>
        Text(flag)?.Split([',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries) ?? [];

    public int? Port(Flag flag) => (int?)Whole(flag, 0, IPEndPoint.MaxPort);

    public int? Count(Flag flag, int most = int.MaxValue) => (int?)Whole(flag, 1, most);

    public long? Whole(Flag flag, long least, long most) => Read(flag, text => OptionValues.ParseCount(text, least, most));

    public TimeSpan? Duration(Flag flag) => Read(flag, text =>
    {
        var duration = Durations.Parse(text);
        return duration.Succeeded && duration.Value <= TimeSpan.Zero
            ? duration with { Error = $"{Quote.Of(text)} must be above zero." }
            : duration;
    });

    public bool Switch(Flag flag) => Choice(flag, ("true", true), ("false", false), ("1", true), ("0", false)) ?? false;

    public T? Choice<T>(Flag flag)
        where T : struct, Enum =>
        Choice(flag, [.. Enum.GetValues<T>().Select(value => ($"{value}".ToLowerInvariant(), value))]);

    public IPAddress? Address(Flag flag)
    {
        var text = Text(flag);
        if (text is null or "localhost")
        {
            return text is null ? null : IPAddress.Loopback;
        }

        // IPAddress would also read a bare number, such as a port given by mistake.
        if (IPAddress.TryParse(text, out var address) && (text.Count(letter => letter == '.') == 3 || text.Contains(':')))
        {
            return address;
        }

        Error(flag, $"{Quote.Of(text)} is not an IP address, such as 127.0.0.1, or 0.0.0.0 for all of this machine's.");
        return null;
    }

    /// <summary>The value is never quoted, since an address may hold a password.</summary>
    public Uri? Url(Flag flag)
    {
        if (Uri.TryCreate(Text(flag), UriKind.Absolute, out var url) && url.Scheme is "http" or "https")
        {
            return url;
        }

        if (Text(flag) is not null)
        {
            Error(flag, "This needs an address that starts with http:// or https://.");
        }

        return null;
    }

    /// <summary>Reports each of <paramref name="needed"/> that is absent though <paramref name="flag"/> is given.</summary>
    public void Require(Flag flag, params Flag[] needed)
    {
        foreach (var absent in needed.Where(other => Text(flag) is not null && Text(other) is null))
        {
            Error(flag, $"This needs {absent.Name} too.");
        }
    }

    /// <summary>For a flag that only tunes what another turns on.</summary>
    public void WarnIfAlone(Flag flag, Flag tuned)
    {
        if (Text(flag) is not null && Text(tuned) is null)
        {
            Findings.Warn(PlaceOf(flag), $"This has no effect without {tuned.Name}.");
        }
    }

    public void Error(Flag flag, string message) => Findings.Error(PlaceOf(flag), message);

    /// <summary>A misspelt variable would otherwise leave a server on its default, with no word said.</summary>
    public void WarnOfUnknownVariables(IEnumerable<Flag> flags)
    {
        var known = flags.Select(flag => flag.Variable).ToList();
        var ours = environment.Keys.Where(name => name.StartsWith(Flag.VariablePrefix, StringComparison.Ordinal));
        foreach (var name in ours.Except(known).Except(OtherVariables).Order())
        {
            Findings.Warn(new Place(name), $"gsc serve has no such setting.{Spelling.Hint(name, known)}");
        }
    }

    private Place PlaceOf(Flag flag) => new(parsed.GetResult(flag) is null ? flag.Variable : flag.Name);

    private T? Choice<T>(Flag flag, params (string Name, T Value)[] choices)
        where T : struct => Read<T>(flag, text =>
        {
            var names = choices.Select(choice => choice.Name).ToList();
            return names.IndexOf(text.ToLowerInvariant()) is >= 0 and var position
                ? choices[position].Value
                : new Parsed<T>(default, $"{Quote.Of(text)} is none of {string.Join(", ", names)}.{Spelling.Hint(text, names)}");
        });

    private T? Read<T>(Flag flag, Func<string, Parsed<T>> parse)
        where T : struct
    {
        var value = Text(flag) is { } text ? parse(text) : (Parsed<T>?)null;
        if (value?.Error is { } error)
        {
            Error(flag, error);
            return null;
        }

        return value?.Value;
    }
}
