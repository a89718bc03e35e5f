using Gsc.V1;

namespace Gsc.Scheduling.Studies.Comparisons;

/// <summary>An algorithm with its operators.</summary>
/// <param name="Name">What a comparison calls it.</param>
public sealed record Contender(string Name, string Algorithm, Operators Operators);
