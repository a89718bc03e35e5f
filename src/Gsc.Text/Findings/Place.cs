namespace Gsc.Text.Findings;

/// <summary>Where in the input something stands. Each part is optional.</summary>
/// <param name="Field">A path as a file spells it, such as <c>sites[0].antennas[1].setup</c>, or a column's name.</param>
/// <param name="Line">Counted from 1; 0 where unknown.</param>
public readonly record struct Place(string? Field = null, string? File = null, int Line = 0)
{
    /// <summary>The place of a list's item.</summary>
    public Place this[int index] => this with { Field = $"{Field}[{index}]" };

    /// <summary>The place of a member: <c>place / "setup"</c>.</summary>
    public static Place operator /(Place parent, string member) =>
        parent with { Field = parent.Field is null ? member : $"{parent.Field}.{member}" };

    public override string ToString()
    {
        var position = Line > 0 ? $"{File ?? "line"}:{Line}" : File;
        return position is not null && Field is not null ? $"{position}: {Field}" : position ?? Field ?? "";
    }
}
