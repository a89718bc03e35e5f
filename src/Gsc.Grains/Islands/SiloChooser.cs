namespace Gsc.Grains.Islands;

/// <summary>
/// Sends each order to the silo with the least work for each thread. It counts the orders that this silo has out, and
/// learns of everybody else's from the replies. A silo that has just joined has no work, and so gets the next order.
/// </summary>
internal sealed class SiloChooser(SiloAddress local, Func<ClusterMembershipSnapshot> readMembers)
{
    // After this a silo that was busy, or that failed to answer, gets another chance.
    private const int MemoryMilliseconds = 3000;

    private readonly Lock _gate = new();
    private Dictionary<SiloAddress, SiloUsage> _silos = [];
    private MembershipVersion? _version;

    public SiloChooser(ILocalSiloDetails silo, IClusterMembershipService membership)
        : this(silo.SiloAddress, () => membership.CurrentSnapshot)
    {
    }

    public SiloAddress Local => local;

    /// <summary>Counts an order against the silo that it returns, until <see cref="Release"/>.</summary>
    /// <param name="previous">Wins a tie, since it has the problem compiled. So does this silo, where there is none.</param>
    /// <param name="isShunned">Rules other silos out. This one is never asked about.</param>
    public SiloAddress Claim(SiloAddress? previous, Func<SiloAddress, bool>? isShunned = null)
    {
        lock (_gate)
        {
            FollowMembership();
            var (now, favourite) = (Environment.TickCount64, previous ?? Local);
            var (silo, usage) = _silos
                .Where(entry => entry.Key.Equals(Local) || isShunned?.Invoke(entry.Key) != true)
                .DefaultIfEmpty(new(Local, new() { Threads = 1 }))
                .MinBy(entry => (entry.Value.CostAt(now), !entry.Key.Equals(favourite)));
            usage.Claims++;
            return silo;
        }
    }

    /// <param name="load">As the silo reported it; null where it failed to.</param>
    public void Release(SiloAddress silo, SiloLoad? load)
    {
        lock (_gate)
        {
            if (_silos.TryGetValue(silo, out var usage))
            {
                usage.Claims = Math.Max(0, usage.Claims - 1);
                usage.Threads = load?.Threads ?? usage.Threads;

                // The pool still counts work for a moment after it has been reported.
                usage.OthersWork = load is { Backlog: var backlog }
                    ? Math.Max(0, backlog - usage.Claims - 1)
                    : double.PositiveInfinity;
                usage.KnownUntil = Environment.TickCount64 + MemoryMilliseconds;
            }
        }
    }

    private void FollowMembership()
    {
        var snapshot = readMembers();
        if (snapshot.Version != _version)
        {
            var usualThreads = _silos.GetValueOrDefault(Local)?.Threads ?? 1;
            _silos = snapshot.Members.Values
                .Where(member => member.Status == SiloStatus.Active)
                .Select(member => member.SiloAddress)
                .DefaultIfEmpty(Local)
                .ToDictionary(silo => silo, silo => _silos.GetValueOrDefault(silo) ?? new() { Threads = usualThreads });
            _version = snapshot.Version;
        }
    }

    private sealed class SiloUsage
    {
        public int Threads { get; set; }

        public int Claims { get; set; }

        public double OthersWork { get; set; }

        public long KnownUntil { get; set; }

        /// <summary>How long one more order would wait and run, in epochs. All silos with a thread to spare are equal.</summary>
        public double CostAt(long now) => Math.Max(1, (Claims + 1 + (now < KnownUntil ? OthersWork : 0)) / Threads);
    }
}
