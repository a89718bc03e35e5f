using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Cooperation;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Regions;

/// <summary>
/// Cuts a plan into stretches of time with about as many contacts each. Whatever an island does in its stretch, the stretches
/// together keep every hard rule.
/// </summary>
internal sealed class PlanDivider
{
    // The cuts and the mean contact need only be about right.
    private const int SampledContacts = 2048;

    // Satellites are shared out in batches of so many, each on one thread.
    private const int SatellitesPerBatch = 1024;

    private readonly CandidateTable _table;
    private readonly int[] _genes;
    private readonly Rng _random;

    /// <param name="genes">In order of satellite, then time, as a board gives them.</param>
    public PlanDivider(ContactProblem problem, int[] genes, int mostRegions, Guidance guidance, Rng random)
    {
        (Problem, Guidance, _table, _genes, _random) = (problem, guidance, problem.Table, genes, random);
        Contacts = new ContactCandidate[genes.Length / 2];
        for (var i = 0; i < Contacts.Length; i++)
        {
            Contacts[i] = _table.All[genes[2 * i]];
        }

        var future = Enumerable.Range(0, Math.Min(Contacts.Length, SampledContacts))
            .Select(_ => random.Pick<ContactCandidate>(Contacts))
            .Where(contact => !_table.IsHistory(contact))
            .ToList();
        MeanContactSeconds = (int)future.Select(contact => contact.Seconds).DefaultIfEmpty(1).Average();
        Cuts = DrawCuts([.. future.Select(contact => contact.Start).Order()], mostRegions);
        ContactsOfSatellite = Buckets.Runs(Contacts.Length, _table.Limits.Length, i => Contacts[i].Satellite);
        AntennaFences = DrawAntennaFences();
    }

    public ContactProblem Problem { get; }

    public Guidance Guidance { get; }

    /// <summary>Where each region starts. The first starts with the horizon, and has all the history.</summary>
    public int[] Cuts { get; }

    public ContactCandidate[] Contacts { get; }

    public PositionRange[] ContactsOfSatellite { get; }

    public int MeanContactSeconds { get; }

    private Fences[] AntennaFences { get; }

    public int RegionAt(int time) => Array.BinarySearch(Cuts, time) is var place && place < 0 ? ~place - 1 : place;

    /// <summary>The first day that a region touches, and the one after its last.</summary>
    public (int From, int To) DaysOf(int region) =>
        (Days.Of(Cuts[region]), region + 1 < Cuts.Length ? Days.Of(Cuts[region + 1] - 1) + 1 : _table.DayCount);

    /// <summary>Whether one of the contacts lies in its region's time on its antenna.</summary>
    public bool FitsAntenna(int contact, int region) =>
        AntennaFences[AntennaOf(contact)][region].Contains(HeldOnAntenna(contact));

    public Division Divide()
    {
        var (seed, satellites) = ((long)_random.NextBits(), _table.Limits.Length);
        var batches = default(Cores).Map((satellites + SatellitesPerBatch - 1) / SatellitesPerBatch, batch =>
            new SatelliteDivider(this, new Rng(seed, batch))
                .Divide(new PositionRange(batch * SatellitesPerBatch, Math.Min(satellites, (batch + 1) * SatellitesPerBatch))));
        var order = Buckets.Sort(Contacts.Length, Cuts.Length, i => RegionAt(Contacts[i].Start), out var ofRegion);
        var elevation = Contacts.Sum(contact => (long)contact.ElevationMicroDeg);
        return new Division([], default(Cores).Map(Cuts.Length, region =>
        {
            var shares = new SatelliteShares();
            Array.ForEach(batches, batch => shares.Append(batch[region]));
            return RegionOf(region, order.AsSpan(ofRegion[region].Range), shares, elevation);
        }));
    }

    private Region RegionOf(int region, ReadOnlySpan<int> contacts, SatelliteShares shares, long elevationMicroDeg)
    {
        var genes = new int[2 * contacts.Length];
        for (var i = 0; i < contacts.Length; i++)
        {
            (genes[2 * i], genes[(2 * i) + 1]) = (_genes[2 * contacts[i]], AntennaOf(contacts[i]));
            elevationMicroDeg -= Contacts[contacts[i]].ElevationMicroDeg;
        }

        var windows = Array.ConvertAll(AntennaFences, fences => fences[region]);
        var context = new RegionContext(Contacts.Length - contacts.Length, elevationMicroDeg, windows, DaysOf(region), shares);
        return new Region(genes, context.ToBytes());
    }

    private int AntennaOf(int contact) => _genes[(2 * contact) + 1];

    private TimeWindow HeldOnAntenna(int contact) =>
        Contacts[contact].Window.Widen(0, _table.Antennas[AntennaOf(contact)].ReachSeconds);

    /// <summary>All cuts shift together by up to half a region either way, so that any time is sometimes far from one.</summary>
    private int[] DrawCuts(int[] sampledStarts, int mostRegions)
    {
        var byContacts = Contacts.Length / Problem.Tuning.RegionContacts;
        var byTime = _table.World.Open.Seconds / ((long)MeanContactSeconds * Problem.Tuning.RegionContactLengths + 1);
        var count = (int)Math.Clamp(Math.Min(byContacts, byTime), 1, Math.Clamp(sampledStarts.Length, 1, mostRegions));
        var shift = _random.NextDouble() - 0.5;
        var later =
            Enumerable.Range(1, count - 1).Select(cut => sampledStarts[(int)((cut + shift) / count * sampledStarts.Length)]);
        return [.. later.Prepend(0).Distinct()];
    }

    private Fences[] DrawAntennaFences()
    {
        var fences = Array.ConvertAll(_table.Antennas, _ => new Fences(Cuts));
        Array.ForEach(fences, antenna => antenna.Clear());
        for (var contact = 0; contact < Contacts.Length; contact++)
        {
            fences[AntennaOf(contact)].Add(RegionAt(Contacts[contact].Start), HeldOnAntenna(contact));
        }

        foreach (var (antenna, lane) in _table.Antennas.Index())
        {
            fences[antenna].Draw(MeanContactSeconds + lane.ReachSeconds, _random);
        }

        return fences;
    }
}
