using Gsc.Grains.Errors;
using Gsc.Grains.Memory;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Grains.Campaigns.Running;

/// <summary>Why a campaign failed, in words for its owner.</summary>
internal static class CampaignErrors
{
    private const string Remedy = "Plan less at once, choose another algorithm, or give the silos more memory; then retry it.";

    public static CampaignError Of(Exception fault) => fault switch
    {
        BadInputException bad => new() { Message = bad.Message, InputErrors = { bad.Errors.Select(Describe) } },
        ClusterException => new() { Message = fault.Message },
        _ => new() { Message = $"The search failed: {fault.Message}" },
    };

    public static CampaignError OutOfMemory(MemoryUse capacity) => new()
    {
        Message = $"It ran out of memory, with all {ByteSize.Format(capacity.HeapBytes)} that a silo has for campaigns. {Remedy}",
    };

    public static CampaignError LostItsSilos(Campaign campaign) => new()
    {
        Message = $"{CampaignAttempt.Most} silos in a row were lost while they ran it, with no progress in between. The likely "
            + "cause is that it outgrows a silo's memory: it was estimated at "
            + $"{ByteSize.Format(MemoryUse.Of(campaign.Memory).TotalBytes)}. {Remedy}",
    };

    private static InputError Describe(Finding error) => new() { Field = error.Place.Field ?? "", Message = error.Message };
}
