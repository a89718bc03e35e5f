namespace Gsc.Scheduling.Core.Ground;

/// <summary>
/// Who rents sites out. Both amounts are for the whole horizon, and are due only if one of its sites is in use.
/// </summary>
public sealed record GroundProvider(string Name, double Fee, double MinimumSpend);
