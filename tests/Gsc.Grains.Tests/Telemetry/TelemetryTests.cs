using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using Gsc.Grains.Telemetry;
using Microsoft.Extensions.DependencyInjection;
using static Gsc.Grains.Tests.TestCluster;

namespace Gsc.Grains.Tests.Telemetry;

public sealed class TelemetryTests
{
    [Fact]
    public async Task One_trace_runs_from_the_request_to_the_islands_and_the_meters_follow()
    {
        await using var cluster = await StartAsync();
        var (spans, sums) = (new ConcurrentQueue<Activity>(), new ConcurrentDictionary<string, double>());
        using var tracer = Trace(spans);
        using var meters = Measure(cluster.Services.GetRequiredService<IMeterFactory>(), sums);
        using var request = new Activity("request").Start();

        var name = await cluster.Campaigns.SubmitAsync(Scenarios.Endless());
        await cluster.Campaigns.UntilAsync(name, campaign => campaign.Progress?.Front.Count > 0);
        meters.RecordObservableInstruments();
        await cluster.Campaigns.CancelAsync(name, Token);
        var ended = await cluster.Campaigns.EndOfAsync(name);
        await EventuallyAsync(() => Task.FromResult(spans.Any(span => span.ParentId == request.Id)));

        var campaign = spans.Single(span => span.ParentId == request.Id);
        var epoch = spans.First(span => span.ParentId == campaign.Id && span.OperationName == "epoch");
        Assert.Equal(name, campaign.GetTagItem("gsc.campaign"));
        Assert.Equal("island", spans.Single(span => span.ParentId == epoch.Id).OperationName);
        Assert.Equal(ended.Progress.Evaluations, sums["gsc.evaluations"]);
        Assert.All(
            ["gsc.front.size", "gsc.front.best", "gsc.checkpoint.duration", "gsc.epoch.duration"],
            meter => Assert.True(sums[meter] > 0));
    }

    private static ActivityListener Trace(ConcurrentQueue<Activity> spans)
    {
        var listener = new ActivityListener
        {
            ShouldListenTo = source => source.Name == GscTelemetry.Name,
            Sample = (ref _) => ActivitySamplingResult.AllDataAndRecorded,
            ActivityStopped = spans.Enqueue,
        };
        ActivitySource.AddActivityListener(listener);
        return listener;
    }

    private static MeterListener Measure(IMeterFactory silo, ConcurrentDictionary<string, double> sums)
    {
        var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == silo && instrument.Meter.Name == GscTelemetry.Name)
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<int>((instrument, value, _, _) => Add(instrument, value));
        listener.SetMeasurementEventCallback<long>((instrument, value, _, _) => Add(instrument, value));
        listener.SetMeasurementEventCallback<double>((instrument, value, _, _) => Add(instrument, value));
        listener.Start();
        return listener;

        void Add(Instrument instrument, double value) => sums.AddOrUpdate(instrument.Name, value, (_, sum) => sum + value);
    }
}
