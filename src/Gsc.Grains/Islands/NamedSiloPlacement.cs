using Orleans.Placement;
using Orleans.Runtime.Placement;

namespace Gsc.Grains.Islands;

/// <summary>
/// Puts a grain on the silo that its key ends in, so that the caller spreads the work and nothing has to migrate.
/// </summary>
[GenerateSerializer, Immutable, Alias("gsc.named-silo")]
internal sealed class NamedSiloPlacement : PlacementStrategy
{
    private const char Separator = '@';

    public static string KeyOf(string name, SiloAddress silo) => $"{name}{Separator}{silo.ToParsableString()}";

    public static SiloAddress SiloOf(string key) => SiloAddress.FromParsableString(key[(key.IndexOf(Separator) + 1)..]);
}

[AttributeUsage(AttributeTargets.Class)]
internal sealed class NamedSiloPlacementAttribute() : PlacementAttribute(new NamedSiloPlacement());

internal sealed class NamedSiloDirector : IPlacementDirector
{
    public Task<SiloAddress> OnAddActivation(PlacementStrategy strategy, PlacementTarget target, IPlacementContext context)
    {
        // Where the silo has just left, any other does as well for one epoch.
        var named = NamedSiloPlacement.SiloOf(target.GrainIdentity.Key.ToString());
        var silos = context.GetCompatibleSilos(target);
        return Task.FromResult(silos.Contains(named) ? named : silos[0]);
    }
}
