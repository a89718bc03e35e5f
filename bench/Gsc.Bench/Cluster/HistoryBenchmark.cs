using System.Diagnostics;
using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.V1;

namespace Gsc.Bench.Cluster;

internal sealed class HistoryBenchmark : IBenchmark
{
    private const int Pages = 21;

    public string Name => "history";

    public string Summary => "A page of the list among 300,000 ended campaigns, in each store. [COUNT [redis|sqlite]]";

    public async Task RunAsync(Scorecard card, string[] options)
    {
        var count = options is [var given, ..] ? int.Parse(given) : 300_000;
        if (options is not [_, "sqlite"])
        {
            using var redis = new Deployment();
            await redis.StartRedisAsync();
            await History.FillRedisAsync(redis, count);
            await MeasureAsync(card, $"Redis, {count:N0} campaigns", redis, redis.StartRedisServerAsync);
        }

        if (options is not [_, "redis"])
        {
            using var sqlite = new Deployment();
            History.FillSqlite(sqlite, count);
            await MeasureAsync(card, $"SQLite, {count:N0} campaigns", sqlite, sqlite.StartSqliteServerAsync);
        }
    }

    private static async Task MeasureAsync(Scorecard card, string store, Deployment server, Func<Task> start)
    {
        var clock = Stopwatch.StartNew();
        await start();
        Console.WriteLine($"{store}: the upgrade from format 1 and the start took {clock.Elapsed.TotalSeconds:0} s.");
        server.Front!.Kill();
        await start();

        card.AtMost($"{store}: median ms for a page", await TimeAsync(new(), Pages), 100);
        var rare = new ListCampaignsRequest { States = { CampaignState.Failed } };
        card.AtMost($"{store}: the same, of a rare state", await TimeAsync(rare, Pages), 100);
        var byName = await TimeAsync(new() { DisplayName = "week 77" }, pages: 3);
        Console.WriteLine(
            $"{store}: a search by name takes {byName:0} ms. The server holds {server.Front.ResidentBytes >> 20} MiB.");

        async Task<double> TimeAsync(ListCampaignsRequest request, int pages)
        {
            var milliseconds = new List<double>();
            while (milliseconds.Count < pages)
            {
                clock.Restart();
                request.PageToken = (await server.Client.PageAsync(request)).NextPageToken;
                milliseconds.Add(clock.Elapsed.TotalMilliseconds);
            }

            return milliseconds.Order().ElementAt(pages / 2);
        }
    }
}
