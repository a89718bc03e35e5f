namespace Gsc.Bench.Scaling;

/// <summary>One run that reached the quality, as timed in this process and on the silos.</summary>
internal sealed record ScalingPoint(ProjectedRun Projected, ClusterRun OnSilos)
{
    public int Islands => Projected.Run.Settings.Islands;

    public double ProjectedSeconds => (Projected.SlowestIslands + Projected.Serial + OnSilos.Messages).TotalSeconds;

    /// <summary>Whether each island really had a core.</summary>
    public bool IsMeasured => Islands <= SiloProcesses.Count;

    /// <summary>With a core for each island.</summary>
    public double Seconds => IsMeasured ? OnSilos.Time.TotalSeconds : ProjectedSeconds;

    public bool HasSamePlans => Projected.Run.Front.Count == OnSilos.Run.Front.Count
        && Projected.Run.Front.Zip(OnSilos.Run.Front).All(pair => pair.First.Genes.SequenceEqual(pair.Second.Genes));
}
