namespace Gsc.Text.Findings;

/// <summary>The user's input cannot be used. Shown as its errors, never as a stack trace.</summary>
public sealed class BadInputException(IReadOnlyList<Finding> errors) : Exception(string.Join('\n', errors))
{
    public BadInputException(Place place, string message)
        : this([new Finding(Severity.Error, place, message)])
    {
    }

    public IReadOnlyList<Finding> Errors { get; } = errors;
}
