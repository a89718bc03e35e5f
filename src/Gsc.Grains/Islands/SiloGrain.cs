using Gsc.Grains.Compute;
using Orleans.CodeGeneration;
using Orleans.Placement;

namespace Gsc.Grains.Islands;

/// <summary>Answers for the silo that it lives on.</summary>
[Alias("gsc.silo"), GrainInterfaceType("gsc.silo"), Version(1)]
internal interface ISiloGrain : IGrainWithStringKey
{
    [Alias("threads")]
    Task<int> GetThreadsAsync();
}

[Immovable, NamedSiloPlacement, GrainType("silo")]
internal sealed class SiloGrain(ComputePool pool) : Grain, ISiloGrain
{
    public Task<int> GetThreadsAsync() => Task.FromResult(pool.Threads);
}

internal static class SiloGrainExtensions
{
    public static ISiloGrain GetSilo(this IGrainFactory grains, SiloAddress silo) =>
        grains.GetGrain<ISiloGrain>(NamedSiloPlacement.KeyOf("silo", silo));
}
