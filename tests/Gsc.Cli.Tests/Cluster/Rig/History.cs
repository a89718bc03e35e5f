using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Gsc.V1;
using Microsoft.Data.Sqlite;
using StackExchange.Redis;

namespace Gsc.Cli.Tests.Cluster.Rig;

/// <summary>Fills a store with ended campaigns as format 1 kept them, far sooner than running them would.</summary>
internal static class History
{
    public static async Task FillRedisAsync(Deployment deployment, int count)
    {
        await using var redis = await ConnectionMultiplexer.ConnectAsync(deployment.RedisAddress);
        foreach (var batch in Fields(count).Chunk(2000))
        {
            await Task.WhenAll(batch.Select(
                row => redis.GetDatabase().HashSetAsync($"gsc/records/{row.Key}", row.Name, row.Value)));
        }
    }

    public static void FillSqlite(Deployment deployment, int count)
    {
        using var database = new SqliteConnection($"Data Source={Path.Combine(deployment.Folder, "gsc.db")};Pooling=false");
        database.Open();
        using var transaction = database.BeginTransaction();
        using var command = database.CreateCommand();
        command.CommandText = """
            CREATE TABLE fields (key TEXT NOT NULL, name TEXT NOT NULL, value BLOB NOT NULL, PRIMARY KEY (key, name));
            PRAGMA user_version = 1;
            """;
        command.ExecuteNonQuery();
        command.CommandText = "INSERT INTO fields VALUES ($key, $name, $value)";
        foreach (var (key, name, value) in Fields(count))
        {
            command.Parameters.Clear();
            command.Parameters.AddRange([new("$key", key), new("$name", name), new("$value", value)]);
            command.ExecuteNonQuery();
        }

        transaction.Commit();
    }

    /// <summary>Campaign 0 is the oldest. One in a thousand has failed.</summary>
    private static IEnumerable<(string Key, string Name, byte[] Value)> Fields(int count)
    {
        var (one, start) = ("1"u8.ToArray(), DateTime.UtcNow.AddSeconds(-count));
        yield return ("catalogue", "format", one);
        yield return ("catalogue", "revision", one);
        for (var i = 0; i < count; i++)
        {
            var time = start.AddSeconds(i).ToTimestamp();
            var campaign = new Campaign
            {
                Name = $"campaigns/{i:x16}",
                DisplayName = $"week {i}",
                Kind = "contactPlan",
                State = i % 1000 == 0 ? CampaignState.Failed : CampaignState.Succeeded,
                ScenarioDigest = new string('0', 64),
                CreateTime = time,
                UpdateTime = time,
                EndTime = time,
            };
            yield return ("catalogue", campaign.Name, campaign.ToByteArray());
            yield return (campaign.Name, "campaign", campaign.ToByteArray());
            yield return (campaign.Name, "format", one);
            yield return (campaign.Name, "revision", one);
        }
    }
}
