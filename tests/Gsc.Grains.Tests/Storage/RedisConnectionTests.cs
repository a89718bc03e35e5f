using Gsc.Cli.Tests.Cluster.Rig;
using Gsc.Grains.Errors;
using Gsc.Grains.Storage.Redis;

namespace Gsc.Grains.Tests.Storage;

public sealed class RedisConnectionTests
{
    [Fact]
    public async Task A_first_connection_that_failed_is_tried_again()
    {
        Assert.SkipUnless(RedisServer.IsInstalled, "Needs redis-server on the PATH.");
        using var folder = new ScratchFolder();
        var port = LoopbackPorts.Free();
        var configuration = RedisConfiguration.Parse($"127.0.0.1:{port},connectRetry=1", authorities: null);
        using var connection = new RedisConnection(configuration);
        await Assert.ThrowsAsync<UnavailableException>(() => connection.RunAsync("return 7", []));

        using var server = RedisServer.Start(folder.Root, port);
        await server.WaitForTextAsync(RedisServer.Ready);

        Assert.Equal(7, (int)await connection.RunAsync("return 7", []));
    }
}
