using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Catalogue;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Grains.Telemetry;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>Commands go to the grains. Lists, variations and tables come straight from the store.</summary>
internal sealed class SweepClient(ClusterLink cluster, IStore store, ICampaigns campaigns, AuditLog audit) : ISweeps
{
    private static readonly SweepCollection Collection = SweepCollection.Instance;

    private readonly WorkClient<SweepRun, ISweepGrain> _work = new(Collection, cluster, store, audit);

    public async Task<SweepRun> CreateAsync(ValidSweep sweep, string requestId, CancellationToken cancellation = default)
    {
        cluster.ThrowUnlessJoined();
        var run = new SweepRun
        {
            Name = Collection.NameFor(requestId),
            DisplayName = sweep.Name,
            State = SweepState.Running,
            Creator = Caller.Name,
            Sequence = 1,
            TotalRows = sweep.RowCount,
            CreateTime = DateTime.UtcNow.ToTimestamp(),
        };
        var record = new StoredRecord(store, run.Name);
        if (await Collection.ReadAsync(record) is null)
        {
            await _work.CreateAsync(run, [SweepRecord.Store(sweep)], SweepCollection.MostRunning);
        }

        // Equal sweeps can differ in their bytes, as where a map's entries come in another order.
        return await SweepRecord.ReadAsync(record) is not { } stored || stored.AsksTheSameAs(sweep)
            ? await GetAsync(run.Name, cancellation)
            : throw new RequestIdReusedException($"This request id made {run.Name} from another sweep. Use a fresh one.");
    }

    public Task<SweepRun> GetAsync(string name, CancellationToken cancellation = default) =>
        _work.CallAsync(name, grain => grain.GetAsync(), cancellation);

    public async Task<ListSweepsResponse> ListAsync(ListSweepsRequest request, CancellationToken cancellation = default)
    {
        RequestChecks.Check(new CampaignQuery { PageSize = request.PageSize, PageToken = request.PageToken });
        var (sweeps, page) = await _work.ListAsync(new([SweepCollection.All], request.PageSize, request.PageToken), cancellation);
        return new() { Sweeps = { sweeps }, NextPageToken = page.NextToken, TotalSize = page.TotalSize };
    }

    public IAsyncEnumerable<SweepRun> WatchAsync(string name, long afterSequence = 0, CancellationToken cancellation = default) =>
        _work.WatchAsync(name, afterSequence, (grain, after) => grain.AwaitChangeAsync(after), cancellation);

    public Task<SweepRun> CancelAsync(string name, CancellationToken cancellation = default) =>
        _work.ChangeAsync("cancelled", name, grain => grain.CancelAsync(), cancellation);

    public async Task DeleteAsync(string name, CancellationToken cancellation = default)
    {
        var run = await GetAsync(name, cancellation);
        if (!run.HasEnded)
        {
            throw new WrongStateException($"{run.Name} has not ended. Cancel it first.");
        }

        // The sweep goes last, so that a deletion which is cut short can be asked for again.
        while ((await campaigns.ListAsync(new CampaignQuery { Parent = run.Name }, cancellation)).Campaigns is [_, ..] rows)
        {
            await Task.WhenAll(rows.Select(row => campaigns.DeleteAsync(row.Name, cancellation)));
        }

        await _work.DeleteAsync(run.Name, cancellation);
    }

    public async Task<SweepResult> GetResultAsync(string name, CancellationToken cancellation = default)
    {
        var record = new StoredRecord(store, Collection.Parse(name));
        var sweep = await SweepRecord.ReadAsync(record).WaitAsync(cancellation) ?? throw Collection.NotFound(name);
        var table = await SweepRecord.ReadTableAsync(record, sweep).WaitAsync(cancellation);
        table.Summary = SweepAnalysis.Summarise(table);
        return table;
    }
}
