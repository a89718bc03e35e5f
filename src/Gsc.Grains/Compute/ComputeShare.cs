using Gsc.V1;

namespace Gsc.Grains.Compute;

/// <summary>
/// One tenant's claim on a <see cref="ComputePool"/>, such as a campaign's. Its work starts in order of arrival.
/// </summary>
/// <remarks>The pool's lock guards the members.</remarks>
internal sealed class ComputeShare(Priority priority)
{
    private readonly int _weight = priority switch
    {
        Priority.Low => 1,
        Priority.Urgent => 64,
        _ => 8,
    };

    public Queue<ComputeWork> Waiting { get; } = [];

    public int Running { get; set; }

    /// <summary>The time that it has had, over its weight. The share with the least goes next.</summary>
    public TimeSpan Served { get; set; }

    public void Charge(TimeSpan time) => Served += time / _weight;
}
