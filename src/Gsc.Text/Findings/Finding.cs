namespace Gsc.Text.Findings;

public enum Severity
{
    Warning,
    Error,
}

/// <summary>Something wrong or doubtful in a user's input.</summary>
/// <param name="Message">The value that was found, why it will not do, and the fix where one is known.</param>
public sealed record Finding(Severity Severity, Place Place, string Message)
{
    public override string ToString() => Place == default ? Message : $"{Place}: {Message}";
}
