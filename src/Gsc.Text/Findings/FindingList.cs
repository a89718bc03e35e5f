namespace Gsc.Text.Findings;

/// <summary>Gathers findings, so that a user sees all of them at once.</summary>
public sealed class FindingList
{
    private readonly List<Finding> _findings = [];
    private readonly Dictionary<(string? File, string? Field, string Cause), RepeatedError> _causes = [];

    public IReadOnlyList<Finding> All => _findings;

    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public IEnumerable<Finding> Warnings => _findings.Where(finding => finding.Severity == Severity.Warning);

    public void Error(Place place, string message) => Add(new Finding(Severity.Error, place, message));

    /// <summary>One cause is one error, however many rows have it. The later ones add their lines to the first.</summary>
    /// <param name="inAnyColumn">Whether the message says nothing of its column, so that others may share the cause.</param>
    public void ErrorInRow(Place place, string message, bool inAnyColumn = false)
    {
        var cause = (place.File, inAnyColumn ? null : place.Field, RepeatedError.CauseOf(message));
        if (_causes.TryGetValue(cause, out var repeated))
        {
            _findings[repeated.Position] = repeated.With(place);
        }
        else
        {
            Error(place, message);
            _causes[cause] = new RepeatedError(_findings[^1], _findings.Count - 1);
        }
    }

    public void Warn(Place place, string message) => Add(new Finding(Severity.Warning, place, message));

    public void Add(Finding finding)
    {
        _findings.Add(finding);
        ErrorCount += finding.Severity == Severity.Error ? 1 : 0;
    }

    public void AddRange(IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            Add(finding);
        }
    }

    /// <exception cref="BadInputException">There is at least one error.</exception>
    public void ThrowIfErrors()
    {
        if (HasErrors)
        {
            throw new BadInputException([.. _findings.Where(finding => finding.Severity == Severity.Error)]);
        }
    }
}
