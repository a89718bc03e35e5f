using System.Runtime.CompilerServices;
using Gsc.Orbits;
using Gsc.Orbits.Passes;
using Gsc.Orbits.Propagation;
using Gsc.Orbits.Sky;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Prediction;

/// <summary>A scenario's passes, block by block.</summary>
public sealed class PassPrediction
{
    private static readonly ConditionalWeakTable<GroundSite, Observer> Observers = [];

    private readonly Setting _setting;
    private readonly PassPredictor _predictor;

    /// <param name="warnings">Is told of satellites that are not in orbit for the whole horizon.</param>
    public PassPrediction(Setting setting, FindingList warnings, CancellationToken cancellation = default)
    {
        _setting = setting;
        Orbits =
            [.. setting.Satellites.Select(satellite => satellite.Orbit).TakeWhile(orbit => orbit is not null).OfType<Orbit>()];
        Stations = [.. setting.Sites.Select(site => site.Message.ToStation())];
        _predictor = new PassPredictor([.. Orbits.Select(Fly)], Stations);
        OrbitWarnings.AddBreaks(setting.Satellites, setting.Horizon.ToUnixWindow(), warnings);

        Trajectory Fly(Orbit orbit)
        {
            cancellation.ThrowIfCancellationRequested();
            return orbit.Trajectory;
        }
    }

    /// <summary>By satellite. Those with an orbit come first in a fleet.</summary>
    public IReadOnlyList<Orbit> Orbits { get; }

    /// <summary>By site.</summary>
    public IReadOnlyList<Station> Stations { get; }

    public IEnumerable<UnixWindow> Blocks => TimeBlocks.Of(_setting.Horizon.ToUnixWindow());

    /// <summary>The passes of every satellite that has an orbit, over every site, computed in this process.</summary>
    public static PassIndex Predict(Setting setting, FindingList warnings, CancellationToken cancellation = default) =>
        new PassPrediction(setting, warnings, cancellation).PredictAll(progress: null, cancellation);

    /// <summary>Where a site's antennas point to track a satellite. Null while it is not in orbit.</summary>
    public static Bearing? BearingOf(Orbit orbit, GroundSite site, Horizon horizon, int time)
    {
        var observer = Observers.GetValue(site, static site => new Observer(site.Message.ToStation()));
        return observer.LookAt(orbit.Trajectory, horizon.StartUnixSeconds + time) is { } look
            ? new Bearing(look.AzimuthDeg, look.ElevationDeg)
            : null;
    }

    /// <param name="progress">Is told the share that has been predicted, from 0 to 1, as it grows.</param>
    public PassIndex PredictAll(IProgress<double>? progress, CancellationToken cancellation)
    {
        var (blocks, parts) = (Blocks.ToList(), new List<VisiblePass[]>());
        foreach (var block in blocks)
        {
            parts.Add(Predict(block, cancellation));
            progress?.Report((double)parts.Count / blocks.Count);
        }

        return PassOrder.Index(parts);
    }

    /// <summary>The whole passes that begin in a block, computed on all cores, in order of satellite, site and start.</summary>
    public VisiblePass[] Predict(UnixWindow block, CancellationToken cancellation = default)
    {
        var batches = _predictor.Predict(block, cancellation);
        var passes = new VisiblePass[batches.Sum(batch => batch.Length)];
        var count = 0;
        foreach (var batch in batches)
        {
            Convert(batch, passes.AsSpan(count));
            count += batch.Length;
        }

        return passes;
    }

    /// <summary>The same, from a block's clipped passes that were found elsewhere. They are overwritten.</summary>
    public VisiblePass[] Complete(UnixWindow block, Span<PredictedPass> clipped)
    {
        var whole = _predictor.Complete(block, clipped);
        var passes = new VisiblePass[whole.Length];
        Convert(whole, passes);
        return passes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Convert(ReadOnlySpan<PredictedPass> predicted, Span<VisiblePass> visible)
    {
        for (var i = 0; i < predicted.Length; i++)
        {
            visible[i] = predicted[i].ToVisible(_setting.Horizon);
        }
    }
}
