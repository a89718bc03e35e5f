using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Relaxations;

/// <summary>One unit of a resource, held for a time. A use with an empty window, as the default has, holds nothing.</summary>
internal readonly record struct Use(int Resource, TimeWindow Window);
