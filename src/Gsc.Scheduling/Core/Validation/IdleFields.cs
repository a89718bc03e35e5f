using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Validation;

/// <summary>
/// Warns of fields that are valid, and have no effect in this scenario. One cause is one warning, however many have it.
/// </summary>
internal sealed class IdleFields
{
    private readonly OrderedDictionary<(string Field, string Cause), (Place First, int Count)> _noted = [];

    /// <param name="cause">What follows "since" in the warning.</param>
    public void Note(bool isIdle, Place owner, string field, string cause)
    {
        if (isIdle)
        {
            var (first, count) = _noted.GetValueOrDefault((field, cause), (owner / field, 0));
            _noted[(field, cause)] = (first, count + 1);
        }
    }

    public void Warn(FindingList findings)
    {
        foreach (var ((_, cause), (first, count)) in _noted)
        {
            findings.Warn(first, $"It has no effect{(count > 1 ? $", here and in {count - 1} more," : ",")} since {cause}.");
        }
    }
}
