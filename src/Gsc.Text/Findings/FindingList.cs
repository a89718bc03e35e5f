namespace Gsc.Text.Findings;

/// <summary>Gathers findings, so that a user sees all of them at once.</summary>
public sealed class FindingList
{
    private readonly List<Finding> _findings = [];

    public IReadOnlyList<Finding> All => _findings;

    public bool HasErrors { get; private set; }

    public IEnumerable<Finding> Warnings => _findings.Where(finding => finding.Severity == Severity.Warning);

    public void Error(Place place, string message) => Add(new Finding(Severity.Error, place, message));

    public void Warn(Place place, string message) => Add(new Finding(Severity.Warning, place, message));

    public void Add(Finding finding)
    {
        _findings.Add(finding);
        HasErrors |= finding.Severity == Severity.Error;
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
