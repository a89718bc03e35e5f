using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Model;

/// <summary>One test on one satellite.</summary>
/// <param name="Candidates">In order of their first start.</param>
internal sealed record Job(int Test, int Satellite, Procedure Procedure, TestCandidate[] Candidates)
{
    /// <summary>
    /// The pin or the history that it is bound to. Its one candidate is then that booking, if that is possible.
    /// </summary>
    public Link? Commitment { get; init; }

    /// <summary>Its booking in the plan that is being replaced.</summary>
    public Link? Previous { get; init; }

    /// <summary>The position of the fixed candidate that keeps <see cref="Previous"/>, or -1.</summary>
    public int Keeper { get; init; } = -1;

    /// <summary>The most by which a candidate's last start follows its first.</summary>
    public int LongestSlideSeconds { get; } = Candidates.Select(one => one.LastStart - one.FirstStart).DefaultIfEmpty().Max();

    public bool IsLocked => Commitment is not null;

    public bool IsOptional => Procedure.IsOptional && !IsLocked;

    public Link LinkAt(int candidate, int start) =>
        new(Satellite, Candidates[candidate].Antenna, Test, start, start + Candidates[candidate].Seconds);

    /// <summary>The position of the first candidate whose first start is at or after a time.</summary>
    public int FirstFrom(int time)
    {
        var (low, high) = (0, Candidates.Length);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            (low, high) = Candidates[middle].FirstStart < time ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
