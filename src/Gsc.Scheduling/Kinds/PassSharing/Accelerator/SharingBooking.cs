namespace Gsc.Scheduling.Kinds.PassSharing.Accelerator;

/// <summary>A pass's booking: the position of its candidate, and its times.</summary>
internal readonly record struct SharingBooking(int Candidate, int Start, int End);
