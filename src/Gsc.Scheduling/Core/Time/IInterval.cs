namespace Gsc.Scheduling.Core.Time;

/// <summary>Anything with a start and an end, in seconds since the horizon's start.</summary>
public interface IInterval
{
    int Start { get; }

    int End { get; }
}
