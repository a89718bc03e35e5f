using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Microsoft.Extensions.Hosting;

namespace Gsc.Grains.Membership;

/// <summary>
/// Ends a silo whose store has been emptied or put back in time. Orleans would keep it alive, in a cluster that no gateway
/// can find, beside the next one that forms on the same store.
/// </summary>
internal sealed class MembershipWatchdog(
    RedisMembershipTable table, IClusterMembershipService membership, ILocalSiloDetails silo, ClusterLink link)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(RedisMembershipTable.Heartbeat / 2);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (link.IsJoined && await IsForgottenAsync())
            {
                link.Expel(
                    "The store no longer knows this silo as it is: it was emptied, or restored from a backup. "
                    + "The silo stops. Start it again, and it joins the cluster that the store now holds.");
                return;
            }
        }
    }

    private async Task<bool> IsForgottenAsync()
    {
        try
        {
            var known = membership.CurrentSnapshot.Version.Value;
            var stored = await table.ReadAll();
            return stored.TryGet(silo.SiloAddress) is null || stored.Version.Version < known;
        }
        catch (ClusterException)
        {
            return false;
        }
    }
}
