using Gsc.Grains.Compute;
using Gsc.Grains.Hosting;
using Gsc.Grains.Islands;
using Gsc.Grains.Jobs;
using Gsc.Grains.Memory;
using Gsc.Grains.Telemetry;
using Microsoft.Extensions.Logging;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>What the campaigns of one silo share.</summary>
internal sealed record SiloServices(
    ClusterOptions Options,
    IGrainFactory Grains,
    ComputePool Pool,
    CampaignSlots Slots,
    MemoryBudget Memory,
    JobLoader Loader,
    JobCache Jobs,
    SiloChooser Silos,
    ClusterMetrics Metrics,
    ILogger<CampaignGrain> Logger);
