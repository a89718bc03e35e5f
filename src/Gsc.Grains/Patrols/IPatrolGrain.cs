namespace Gsc.Grains.Patrols;

/// <summary>A cluster's one keeper of a stored list of open work, under the key 0. See <see cref="Watchman{TGrain}"/>.</summary>
internal interface IPatrolGrain : IGrainWithIntegerKey
{
    /// <summary>Wakes whatever is open, without waiting for it.</summary>
    Task PatrolAsync();
}
