using Gsc.Grains.Memory;
using Orleans.CodeGeneration;

namespace Gsc.Grains.Catalogue;

/// <summary>The cluster's one keeper of open work. It holds no list: those are in the store's index.</summary>
[Alias("gsc.catalogue"), GrainInterfaceType("gsc.catalogue"), Version(1)]
internal interface ICatalogueGrain : IGrainWithIntegerKey
{
    /// <summary>Wakes what is open and deletes what has expired, without waiting for either.</summary>
    [Alias("patrol")]
    Task PatrolAsync();

    /// <summary>The silos' settings that new work must keep within. A gateway does not know them.</summary>
    [Alias("capacity")]
    Task<ClusterCapacity> GetCapacityAsync();

    /// <summary>The compute threads of all silos that answer.</summary>
    [Alias("threads")]
    Task<int> CountThreadsAsync();
}

/// <param name="Memory">What one silo has for its campaigns.</param>
[GenerateSerializer, Immutable, Alias("gsc.capacity")]
internal sealed record ClusterCapacity(int QueueLimit, MemoryUse Memory);

internal static class CatalogueGrainExtensions
{
    public static ICatalogueGrain GetCatalogue(this IGrainFactory grains) => grains.GetGrain<ICatalogueGrain>(0);
}
