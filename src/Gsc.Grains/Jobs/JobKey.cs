using Gsc.Grains.Memory;
using Gsc.V1;

namespace Gsc.Grains.Jobs;

/// <summary>Stands for a campaign's problem in every order, so that the problem itself never travels with one.</summary>
/// <param name="ScenarioDigest">Tells a campaign from a deleted one of the same name.</param>
/// <param name="Memory">What each silo that holds the problem sets aside for it.</param>
[GenerateSerializer, Immutable, Alias("gsc.job-key")]
internal sealed record JobKey(string Campaign, string ScenarioDigest, Priority Priority, MemoryUse Memory)
{
    public static JobKey Of(Campaign campaign) =>
        new(campaign.Name, campaign.ScenarioDigest, campaign.Priority, MemoryUse.Of(campaign.Memory));
}
