namespace Gsc.Search.Islands;

/// <summary>A sawtooth of progress over evaluations, for a run that has no single end to cool toward.</summary>
internal sealed record Cycles(long Origin, long Length)
{
    public long LeftInCycle(long evaluations) => Length - Into(evaluations);

    public bool IsAtEnd(long evaluations) => Into(evaluations) == 0;

    public (double From, double To) Stretch(long evaluations, long allowance) =>
        ((double)Into(evaluations) / Length, (double)(Into(evaluations) + allowance) / Length);

    private long Into(long evaluations) => (evaluations - Origin) % Length;
}
