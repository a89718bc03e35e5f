using Gsc.Scheduling.Planning;

namespace Gsc.Grains.Jobs;

/// <summary>Spares a silo from parsing and validating the scenario that its own process has just submitted.</summary>
internal sealed class ScenarioHandover
{
    private volatile Tuple<string, WeakReference<ValidScenario>>? _last;

    public void Offer(string digest, ValidScenario scenario) => _last = new(digest, new(scenario));

    public ValidScenario? Find(string digest) =>
        _last is var (offered, reference) && offered == digest && reference.TryGetTarget(out var scenario) ? scenario : null;
}
