using Gsc.Search.Problems;

namespace Gsc.Search.Cooperation;

/// <summary>What a problem works out before its walks begin, as from a relaxation.</summary>
/// <param name="Solutions">At least one. Each walk starts from the one that suits its direction best.</param>
/// <param name="Guidance">Such as prices, in a form of the problem's own. It is stored with the run.</param>
public sealed record HeadStart(IReadOnlyList<Individual> Solutions, IReadOnlyList<ProvenBound> Bounds, byte[] Guidance);
