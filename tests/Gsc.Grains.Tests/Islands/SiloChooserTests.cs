using System.Collections.Immutable;
using System.Net;
using Gsc.Grains.Islands;

namespace Gsc.Grains.Tests.Islands;

public sealed class SiloChooserTests
{
    private static readonly SiloAddress Here = SiloAddress.New(IPAddress.Loopback, 1, 1);
    private static readonly SiloAddress There = SiloAddress.New(IPAddress.Loopback, 2, 1);

    private ClusterMembershipSnapshot _members = Members(Here, There);

    [Fact]
    public void Orders_spread_in_proportion_to_threads()
    {
        var chooser = Chooser();
        chooser.Release(chooser.Claim(Here), new SiloLoad(Threads: 2, Backlog: 0));
        chooser.Release(chooser.Claim(There), new SiloLoad(Threads: 6, Backlog: 0));

        var silos = Enumerable.Range(0, 16).Select(_ => chooser.Claim(previous: null)).ToList();

        Assert.Equal(12, silos.Count(There.Equals));
    }

    [Fact]
    public void An_island_stays_where_it_is_until_that_silo_is_busy_with_other_work()
    {
        var chooser = Chooser();
        chooser.Release(chooser.Claim(There), new SiloLoad(Threads: 2, Backlog: 0));

        var quiet = chooser.Claim(There);
        chooser.Release(quiet, new SiloLoad(Threads: 2, Backlog: 9));

        Assert.Equal((There, Here), (quiet, chooser.Claim(There)));
    }

    [Fact]
    public void A_silo_that_fails_is_passed_over_unless_it_is_the_only_one()
    {
        _members = Members(Here);
        var chooser = Chooser();
        chooser.Release(chooser.Claim(Here), load: null);
        var alone = chooser.Claim(Here);

        _members = Members(Here, There);

        Assert.Equal((Here, There), (alone, chooser.Claim(Here)));
    }

    private static ClusterMembershipSnapshot Members(params SiloAddress[] silos) =>
        new(
            silos.ToImmutableDictionary(silo => silo, silo => new ClusterMember(silo, SiloStatus.Active, "")),
            new MembershipVersion(silos.Length));

    private SiloChooser Chooser() => new(Here, () => _members);
}
