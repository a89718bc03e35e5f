using Gsc.Grains.Jobs;
using Gsc.Search.Islands;
using Orleans.CodeGeneration;
using Orleans.Concurrency;

namespace Gsc.Grains.Islands;

/// <summary>
/// One island of a campaign on one silo. It stores nothing: an order holds the island's whole state, so any silo can
/// take the next epoch, or the same one again. Every call answers within a short while, done or not.
/// </summary>
[Alias("gsc.island"), GrainInterfaceType("gsc.island"), Version(1)]
internal interface IIslandGrain : IGrainWithStringKey
{
    /// <summary>Drops any other epoch that it is working on.</summary>
    [Alias("start")]
    Task<IslandReply> StartAsync(IslandOrder order);

    /// <param name="interrupt">Whether to stop now, and report what it has.</param>
    [Alias("await")]
    Task<IslandReply> AwaitAsync(Guid ticket, bool interrupt);

    /// <summary>Frees its memory now, and not when it next finds that nobody calls.</summary>
    [Alias("retire"), OneWay]
    Task RetireAsync();
}

/// <param name="Ticket">Names one attempt at one epoch.</param>
/// <param name="TraceParent">The W3C id of the epoch's span.</param>
[GenerateSerializer, Immutable, Alias("gsc.island-order")]
internal sealed record IslandOrder(JobKey Job, Guid Ticket, EpochOrder Epoch, string? TraceParent);

internal enum IslandStage
{
    Working,
    Done,

    /// <summary>It has nothing to report, and will not have: it was restarted, or interrupted before it began.</summary>
    Lost,
    Failed,

    /// <summary>Its silo will not take the problem in, and the order has not begun.</summary>
    Declined,
    OutOfMemory,
}

/// <param name="RunningTime">On a thread, without the waiting.</param>
[GenerateSerializer, Immutable, Alias("gsc.island-reply")]
internal sealed record IslandReply(
    IslandStage Stage, EpochReport? Report = null, TimeSpan RunningTime = default, string? Error = null, SiloLoad Load = default);

/// <param name="Backlog">The work that is waiting or running on the silo's threads.</param>
[GenerateSerializer, Immutable, Alias("gsc.silo-load")]
internal readonly record struct SiloLoad(int Threads, int Backlog);
