using Gsc.V1;

namespace Gsc.Grains.Memory;

/// <summary>
/// Shares out memory by estimates, in order of priority and then of arrival. A small request passes a large one that waits,
/// as long as it does not put off that one's start.
/// </summary>
public sealed class MemoryBudget(MemoryUse capacity)
{
    private readonly Lock _gate = new();
    private readonly List<Reservation> _held = [];
    private readonly List<Reservation> _waiting = [];
    private long _arrivals;

    public MemoryUse Capacity => capacity;

    public MemoryUse Reserved
    {
        get
        {
            lock (_gate)
            {
                return Sum(_held);
            }
        }
    }

    /// <summary>Waits for room, and holds it until the result is disposed. More than the capacity takes all of it.</summary>
    public async Task<IDisposable> ReserveAsync(MemoryUse size, Priority priority, CancellationToken cancellation)
    {
        var reservation = Enqueue(size, priority);
        try
        {
            await reservation.Granted.Task.WaitAsync(cancellation);
            return reservation;
        }
        catch (OperationCanceledException)
        {
            reservation.Dispose();
            throw;
        }
    }

    /// <summary>Null where there is no room now.</summary>
    public IDisposable? TryReserve(MemoryUse size, Priority priority)
    {
        if (size.FitsIn(capacity) && Enqueue(size, priority) is var reservation)
        {
            if (reservation.Granted.Task.IsCompleted)
            {
                return reservation;
            }

            reservation.Dispose();
        }

        return null;
    }

    private static MemoryUse Sum(IEnumerable<Reservation> reservations) =>
        reservations.Aggregate(default(MemoryUse), (sum, reservation) => sum + reservation.Size);

    private Reservation Enqueue(MemoryUse size, Priority priority)
    {
        lock (_gate)
        {
            var reservation = new Reservation(this, size.AtMost(capacity), priority, _arrivals++);
            _waiting.Insert(_waiting.FindLastIndex(other => other.Priority >= priority) + 1, reservation);
            Grant();
            return reservation;
        }
    }

    private void Release(Reservation reservation)
    {
        lock (_gate)
        {
            if (_held.Remove(reservation) || _waiting.Remove(reservation))
            {
                Grant();
            }
        }
    }

    private void Grant()
    {
        Reservation? first = null;
        foreach (var next in _waiting.ToList())
        {
            // The first in line must still fit once those that were there before it have gone.
            var delaysFirst = first is not null
                && !(first.Size + next.Size + Sum(_held.Where(held => held.Arrival > first.Arrival))).FitsIn(capacity);
            if (delaysFirst || !(Sum(_held) + next.Size).FitsIn(capacity))
            {
                first ??= next;
                continue;
            }

            _waiting.Remove(next);
            _held.Add(next);
            next.Granted.SetResult();
        }
    }

    private sealed class Reservation(MemoryBudget budget, MemoryUse size, Priority priority, long arrival) : IDisposable
    {
        public MemoryUse Size => size;

        public Priority Priority => priority;

        public long Arrival => arrival;

        public TaskCompletionSource Granted { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public void Dispose() => budget.Release(this);
    }
}
