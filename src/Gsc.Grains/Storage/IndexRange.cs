namespace Gsc.Grains.Storage;

/// <summary>
/// The entries from one text up to, but not including, another, in ordinal order. An entry is a list's name in ASCII, a
/// space, and whatever orders that list.
/// </summary>
internal sealed record IndexRange(string From, string To)
{
    /// <summary>All of one list. The exclamation mark is the letter after the space.</summary>
    public static IndexRange Of(string list) => new($"{list} ", $"{list}!");

    /// <summary>The entry of this list that has that tail.</summary>
    public string Entry(string tail) => From + tail;

    public string TailOf(string entry) => entry[From.Length..];

    public IndexRange Before(string tail) => this with { To = Entry(tail) };
}
