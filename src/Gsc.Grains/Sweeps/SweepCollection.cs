using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

internal sealed class SweepCollection() : WorkCollection<SweepRun>("sweep", "run", SweepRun.Parser)
{
    public const int MostRunning = 100;

    public static SweepCollection Instance { get; } = new();

    public static IndexRange All { get; } = IndexRange.Of("sweeps");

    public override int MostOpen(ClusterOptions options) => MostRunning;

    public override IWorkGrain GrainOf(IGrainFactory grains, string name) => grains.GetGrain<ISweepGrain>(name);

    public override WorkHead HeadOf(SweepRun status) =>
        new(status.Name, status.Sequence, status.CreateTime, status.EndTime, status.CancelRequested);

    public override void Stamp(SweepRun status, Timestamp now) =>
        (status.Sequence, status.EndTime) = (status.Sequence + 1, status.HasEnded ? now : null);

    protected override IEnumerable<string> ListingsOf(SweepRun status, string position) => [All.Entry(position)];
}
