using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.PassCache;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Campaigns;

public sealed class SingleUseTests
{
    [Fact]
    public async Task A_single_use_silo_gives_the_same_plans_and_keeps_no_copy_of_the_passes()
    {
        var start = new DateTime(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc);
        var walker = new Walker { Satellites = 12, Planes = 3, Phasing = 1, InclinationDeg = 70, AltitudeKm = 550 };
        var site = new Site { Name = "north", LatitudeDeg = 60, LongitudeDeg = 10, Antennas = { new Antenna { Name = "a" } } };
        var scenario = Scenarios.Validator.Validate(new Scenario
        {
            Horizon = new Interval { Start = start.ToTimestamp(), End = start.AddDays(1).ToTimestamp() },
            Constellations = { new Constellation { Name = "fleet", Walker = walker } },
            Sites = { site },
            ContactPlan = new ContactPlan(),
            Search = new SearchSettings { Evaluations = 2000, Islands = 2 },
        });
        await using var lasting = await StartAsync();
        await using var single = await StartAsync(new ClusterOptions { IsSingleUse = true });

        var expected = await lasting.Campaigns.GetResultAsync((await lasting.Campaigns.RunAsync(scenario)).Name, Token);
        var name = (await single.Campaigns.RunAsync(scenario)).Name;

        Assert.NotEmpty(expected.Plans[0].Bookings);
        Assert.Equal(expected.Plans, (await single.Campaigns.GetResultAsync(name, Token)).Plans);
        Assert.NotEqual(0, lasting.Services.GetRequiredService<PassStore>().Bytes);
        Assert.Equal(0, single.Services.GetRequiredService<PassStore>().Bytes);
        await Assert.ThrowsAsync<WrongStateException>(() => single.Campaigns.GetPassesAsync(name, Token));
    }
}
