using Gsc.Scheduling.Planning;

namespace Gsc.Grains.Jobs;

/// <summary>For a command that hosts its own silo, and would otherwise compile a scenario again for its report.</summary>
public interface IJobObserver
{
    /// <summary>Called on any thread, before the campaign's search begins.</summary>
    void OnCompiled(string campaign, PlanningJob job);
}
