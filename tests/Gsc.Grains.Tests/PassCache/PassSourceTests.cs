using System.Diagnostics.Metrics;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Hosting;
using Gsc.Grains.PassCache;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;
using Microsoft.Extensions.DependencyInjection;

namespace Gsc.Grains.Tests.PassCache;

/// <summary>The tests share a silo, and each keeps to its own days, so that it finds the cache cold.</summary>
public sealed class PassSourceTests(PassSourceTests.Silo silo) : IClassFixture<PassSourceTests.Silo>
{
    private const int Satellites = 60 + 6 + 3;

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Fact]
    public async Task Cold_and_warm_tables_are_the_direct_one_to_the_bit()
    {
        var scenario = Fleet(fromHour: 1.5, toHour: 29, North, Valley);

        Assert.Equal((0, Satellites * 2 * 5), await FindAsDirectAsync(scenario));
        Assert.Equal((Satellites * 2 * 5, 0), await FindAsDirectAsync(scenario));
    }

    [Fact]
    public async Task Series_of_sets_and_ephemerides_are_cached_like_any_orbit()
    {
        var states = Enumerable.Range(0, 600)
            .Select(minute => (Time: At(4801).ToDateTime().AddMinutes(minute), Turn: minute / 16.0))
            .Select(at => $"{at.Time:s} {7200 * Math.Cos(at.Turn)} 0 {7200 * Math.Sin(at.Turn)} 0 7.5 0\n");
        var oem = "CCSDS_OEM_VERS = 2.0\nMETA_START\nOBJECT_NAME = A\nCENTER_NAME = EARTH\nREF_FRAME = EME2000\n" +
            $"TIME_SYSTEM = UTC\nMETA_STOP\n{string.Concat(states)}";
        var sets = "NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR\n"
            + string.Concat(Enumerable.Range(0, 60).Select(i =>
                $"{1 + (i / 6)},{At(4800 + (4 * (i % 6))).ToDateTime():s},12,0,80,0,0,{i * 5},0\n"));

        Assert.Equal((0, 11 * 2 * 4), await FindAsDirectAsync(Of(oem)));
        Assert.Equal((11 * 2 * 4, 0), await FindAsDirectAsync(Of(oem)));
        Assert.Equal((11 * 2 * 4 - 4, 4), await FindAsDirectAsync(Of(oem.Replace("EME2000", "TEME"))));

        ValidScenario Of(string ephemeris) => ScenarioValidator.ValidateForPasses(new Scenario
        {
            Horizon = new Interval { Start = At(4800), End = At(4824) },
            Constellations =
            {
                new Constellation { Name = "flown", Elements = new TextFile { Text = ephemeris } },
                new Constellation { Name = "fitted", Elements = new TextFile { Text = sets } },
            },
            Sites = { North, Valley },
        });
    }

    [Fact]
    public async Task The_share_that_is_predicted_reaches_the_whole()
    {
        var progress = new Jobs.LoadingProgress();

        await silo.Source.FindAsync(Fleet(fromHour: 240, toHour: 288, North), progress, Cancellation);

        Assert.Equal(1, progress.Reached.ShareDone);
    }

    [Fact]
    public async Task A_pass_across_blocks_stays_one_pass()
    {
        var found = await silo.Source.FindAsync(Fleet(fromHour: 240, toHour: 288, North), Cancellation);

        Assert.Contains(found.Passes.All.ToArray(), pass => pass is { Start: 0, End: 48 * 3600 });
    }

    [Fact]
    public async Task Campaigns_share_the_blocks_and_sites_that_they_have_in_common()
    {
        await FindAsDirectAsync(Fleet(fromHour: 480, toHour: 492, North));
        var renamed = new Site(North) { Name = "renamed" };

        Assert.Equal((Satellites, 3 * Satellites), await FindAsDirectAsync(Fleet(fromHour: 486, toHour: 498, Valley, renamed)));
        Assert.Equal((3 * Satellites, 0), await FindAsDirectAsync(Fleet(fromHour: 486, toHour: 492, North, Valley, renamed)));
    }

    [Fact]
    public async Task Any_change_of_a_site_s_view_is_a_miss()
    {
        await FindAsDirectAsync(Fleet(fromHour: 720, toHour: 726, North));
        Site[] changed =
        [
            new(North) { Name = "a", LatitudeDeg = 59 },
            new(North) { Name = "b", LongitudeDeg = 9 },
            new(North) { Name = "c", AltitudeM = 900 },
            new(North) { Name = "d", MinElevationDeg = 9 },
            new(North) { Name = "e", MaxElevationDeg = 50 },
            new(North) { Name = "f", Refraction = true },
            new(North) { Name = "g", Mask = { Valley.Mask } },
        ];

        Assert.Equal((0, changed.Length * Satellites), await FindAsDirectAsync(Fleet(fromHour: 720, toHour: 726, changed)));
    }

    [Fact]
    public async Task Concurrent_askers_cause_one_computation()
    {
        var scenario = Fleet(fromHour: 960, toHour: 1008, North, Valley);
        var before = silo.Misses;

        var tables = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => silo.Source.FindAsync(scenario, Cancellation)));

        Assert.Equal(Satellites * 2 * 8, silo.Misses - before);
        Assert.All(tables, table => Assert.Equal(tables[0].Passes.ToBytes(), table.Passes.ToBytes()));
    }

    [Fact]
    public async Task A_stream_is_the_table_in_order_of_start()
    {
        var scenario = Fleet(fromHour: 1200, toHour: 1220, North, Valley);
        var table = (await silo.Source.FindAsync(scenario, Cancellation)).Passes.All.ToArray();

        var parts = await silo.Source.StreamAsync(scenario, new FindingList(), Cancellation).ToListAsync(Cancellation);

        Assert.Equal(4, parts.Count);
        Assert.Equal(table.OrderBy(pass => pass.Start), parts.SelectMany(part => part));
    }

    [Fact]
    public void A_large_fleet_is_shared_evenly_among_the_shards()
    {
        var scenario = Fleet(fromHour: 0, toHour: 6, North).Message;
        scenario.Constellations[0].Walker = new Walker { Satellites = 3200, Planes = 40, InclinationDeg = 53, AltitudeKm = 550 };
        var prediction =
            new PassPrediction(ScenarioValidator.ValidateForPasses(scenario).Setting, new FindingList(), Cancellation);

        var calls = PassBatches.CallsOf(prediction, blocks: 1).ToList();

        Assert.Equal(Enumerable.Range(0, PassBatches.Shards), calls.Select(call => call.Shard).Order());
        Assert.All(calls, call => Assert.InRange(call.Satellites.Length, 60, 140));
    }

    private static Site North => new() { Name = "north", LatitudeDeg = 60, LongitudeDeg = 10, MinElevationDeg = 5 };

    private static Site Valley => new()
    {
        Name = "valley",
        LatitudeDeg = -30,
        LongitudeDeg = -70,
        MaxElevationDeg = 80,
        Refraction = true,
        Mask = { new MaskPoint { AzimuthDeg = 90, ElevationDeg = 25 }, new MaskPoint { AzimuthDeg = 200, ElevationDeg = 2 } },
    };

    private static ValidScenario Fleet(double fromHour, double toHour, params Site[] sites)
    {
        // A Walker pattern's epoch would move with the horizon.
        static Constellation Ring(string name, int count, double revPerDay, double inclinationDeg) => new()
        {
            Name = name,
            Elements = new TextFile
            {
                Text = "OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,"
                    + "MEAN_ANOMALY,BSTAR\n"
                    + string.Concat(Enumerable.Range(0, count).Select(i =>
                        $"{name}-{i},2024-10-01,{revPerDay},0.001,{inclinationDeg},{360 * i / count},0,{i * 7 % 360},0\n")),
            },
        };

        return ScenarioValidator.ValidateForPasses(new Scenario
        {
            Horizon = new Interval { Start = At(fromHour), End = At(toHour) },
            Constellations = { Ring("low", 60, 14.5, 80), Ring("middle", 6, 1.7, 56), Ring("high", 3, 1.0027, 0.1) },
            Sites = { sites },
        });
    }

    private static Timestamp At(double hours) =>
        Timestamp.FromDateTime(new DateTime(2024, 10, 1, 0, 0, 0, DateTimeKind.Utc).AddHours(hours));

    private async Task<(long Hits, long Misses)> FindAsDirectAsync(ValidScenario scenario)
    {
        var (hits, misses) = (silo.Hits, silo.Misses);
        var found = await silo.Source.FindAsync(scenario, Cancellation);

        Assert.NotEqual(0, found.Passes.Count);
        Assert.Equal(PassPrediction.Predict(scenario.Setting, new FindingList(), Cancellation).ToBytes(), found.Passes.ToBytes());
        return (silo.Hits - hits, silo.Misses - misses);
    }

    /// <summary>A silo, and what its metrics have counted.</summary>
    public sealed class Silo : IAsyncLifetime
    {
        private readonly MeterListener _listener = new();
        private EmbeddedCluster _cluster;
        private long _hits;
        private long _misses;

        public IPassSource Source => _cluster.Services.GetRequiredService<IPassSource>();

        public long Hits => Interlocked.Read(ref _hits);

        public long Misses => Interlocked.Read(ref _misses);

        public async ValueTask InitializeAsync()
        {
            _cluster = await EmbeddedCluster.StartAsync(new ScenarioValidator(), new ClusterOptions { Threads = 4 });
            var meters = _cluster.Services.GetRequiredService<IMeterFactory>();
            _listener.InstrumentPublished = (instrument, listener) =>
            {
                if (instrument.Meter.Scope == meters && instrument.Name is "gsc.pass_cache.hits" or "gsc.pass_cache.misses")
                {
                    listener.EnableMeasurementEvents(instrument);
                }
            };
            _listener.SetMeasurementEventCallback<long>((instrument, count, _, _) =>
                Interlocked.Add(ref instrument.Name == "gsc.pass_cache.hits" ? ref _hits : ref _misses, count));
            _listener.Start();
        }

        public ValueTask DisposeAsync()
        {
            _listener.Dispose();
            return _cluster.DisposeAsync();
        }
    }
}
