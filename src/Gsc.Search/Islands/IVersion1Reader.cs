using Gsc.Search.Problems;

namespace Gsc.Search.Islands;

/// <summary>Makes sense of what a run of format version 1 stored in its problem's own forms.</summary>
public interface IVersion1Reader
{
    /// <summary>The same solution, in today's genes and with today's scores.</summary>
    Individual Upgrade(Individual stored);

    Conclusion ReadConclusion(byte[] stored);
}
