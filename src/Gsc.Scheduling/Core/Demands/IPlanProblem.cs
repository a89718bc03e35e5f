using Gsc.Scheduling.Core.Plans;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>A problem whose genes spell a plan.</summary>
public interface IPlanProblem : IProblem
{
    /// <summary>The plan's links, in any order, with its history and its pins.</summary>
    Link[] Decode(ReadOnlySpan<int> genes);
}
