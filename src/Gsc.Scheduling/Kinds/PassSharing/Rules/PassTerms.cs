using Gsc.Scheduling.Core.Plans;

namespace Gsc.Scheduling.Kinds.PassSharing.Rules;

/// <summary>What the scenario says of one pass.</summary>
/// <param name="Priority">1 is the highest.</param>
/// <param name="PreferredAntenna"><see cref="Link.None"/> where it has none.</param>
internal readonly record struct PassTerms(int MinSeconds, int Priority = 1, int PreferredAntenna = Link.None);
