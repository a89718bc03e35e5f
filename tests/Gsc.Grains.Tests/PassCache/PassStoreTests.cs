using Gsc.Grains.PassCache;
using Gsc.Orbits;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;

namespace Gsc.Grains.Tests.PassCache;

public sealed class PassStoreTests
{
    private const int Capacity = 20_000;

    private static readonly OrbitalElements Orbit = new(DateTime.UnixEpoch, 14.5, 0.001, 98, 0, 0, 0, 0);

    [Fact]
    public void It_stays_within_its_capacity_and_keeps_what_is_in_use()
    {
        var store = new PassStore(Capacity);
        for (var block = 1; block < 200; block++)
        {
            Assert.Equal(1, MissesOf(store, block));
            Assert.Equal(block == 1 ? 1 : 0, MissesOf(store, 0));
            Assert.InRange(store.Bytes, 1, Capacity);
        }

        Assert.Equal(0, MissesOf(store, 199));
        Assert.Equal(1, MissesOf(store, 1));
    }

    [Fact]
    public void With_no_room_at_all_it_still_answers()
    {
        var (none, roomy) = (new PassStore(0), new PassStore(Capacity));

        Assert.Equal(new PassLookup(roomy, Query(3)).Answer().Blocks, new PassLookup(none, Query(3)).Answer().Blocks);
        Assert.Equal(0, none.Bytes);
    }

    private static long MissesOf(PassStore store, int block)
    {
        var lookup = new PassLookup(store, Query(block));
        Assert.NotEqual(0, lookup.Answer().PassesOf(0).Length);
        return lookup.Misses;
    }

    private static PassQuery Query(int block) => new(
        [[new ElementArc(Orbit, UnixWindow.Always)]], [new Station(90, 0)], [new UnixWindow(block * 9000, (block + 1) * 9000)]);
}
