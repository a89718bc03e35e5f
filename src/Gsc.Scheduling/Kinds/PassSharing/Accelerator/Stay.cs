namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>A claim's booking: the position of its berth, and its times.</summary>
internal readonly record struct Stay(int Berth, int Start, int End);
