using System.Runtime.CompilerServices;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Campaigns;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Scheduling.Studies.Sweeps;
using Gsc.V1;

namespace Gsc.Grains.Sweeps;

/// <summary>Commands go to the grains. The variations go straight to the store, in no message.</summary>
internal sealed class SweepClient(ClusterLink cluster, IStore store, ICampaigns campaigns) : ISweeps
{
    public async Task<SweepRun> CreateAsync(ValidSweep sweep, string requestId, CancellationToken cancellation = default)
    {
        var run = new SweepRun
        {
            Name = SweepNames.For(requestId),
            DisplayName = sweep.Name,
            State = SweepState.Running,
            Sequence = 1,
            TotalRows = sweep.RowCount,
            CreateTime = DateTime.UtcNow.ToTimestamp(),
        };

        // The list hears first, so that whatever is stored gets resumed.
        await cluster.SendAsync(grains => grains.GetSweepList().AdmitAsync(run), cancellation);
        return await SweepJournal.TryCreateAsync(store, run, sweep)
            ? await GetAsync(run.Name, cancellation)
            : throw new RequestIdReusedException($"This request id made {run.Name} from another sweep. Use a fresh one.");
    }

    public Task<SweepRun> GetAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(name, grain => grain.GetAsync(), cancellation);

    public async Task<ListSweepsResponse> ListAsync(ListSweepsRequest request, CancellationToken cancellation = default)
    {
        RequestChecks.Check(new CampaignQuery { PageSize = request.PageSize, PageToken = request.PageToken });
        var all = await cluster.CallAsync(grains => grains.GetSweepList().ListAsync(), cancellation);
        var size = request.PageSize == 0
            ? CampaignQuery.DefaultPageSize
            : Math.Min(request.PageSize, CampaignQuery.LargestPageSize);
        var rest = all.Where(run => request.PageToken == "" || string.CompareOrdinal(TokenOf(run), request.PageToken) < 0)
            .OrderByDescending(TokenOf, StringComparer.Ordinal)
            .ToList();
        return new()
        {
            Sweeps = { rest.Take(size) },
            NextPageToken = rest.Count > size ? TokenOf(rest[size - 1]) : "",
            TotalSize = all.Length,
        };
    }

    public async IAsyncEnumerable<SweepRun> WatchAsync(
        string name, long afterSequence = 0, [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        for (var hasEnded = false; !hasEnded;)
        {
            var run = await CallAsync(name, grain => grain.AwaitChangeAsync(afterSequence), cancellation);
            if ((hasEnded = run.HasEnded) || run.Sequence > afterSequence)
            {
                afterSequence = run.Sequence;
                yield return run;
            }
        }
    }

    public Task<SweepRun> CancelAsync(string name, CancellationToken cancellation = default) =>
        CallAsync(name, grain => grain.CancelAsync(), cancellation);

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

        await cluster.SendAsync(grains => grains.GetSweepList().DeleteAsync(run.Name), cancellation);
    }

    public async Task<SweepResult> GetResultAsync(string name, CancellationToken cancellation = default)
    {
        var table = SweepResult.Parser.ParseFrom(await CallAsync(name, grain => grain.GetTableAsync(), cancellation));
        table.Summary = SweepAnalysis.Summarise(table);
        return table;
    }

    private static string TokenOf(SweepRun run) => $"{run.CreateTime.ToDateTime().Ticks:x16}{run.Id}";

    private Task<T> CallAsync<T>(string name, Func<ISweepGrain, Task<T>> call, CancellationToken cancellation) =>
        cluster.CallAsync(grains => call(grains.GetGrain<ISweepGrain>(SweepNames.Parse(name))), cancellation);
}
