using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.PassSharing.Accelerator;
using Gsc.Scheduling.Kinds.PassSharing.Rules;
using Gsc.Scheduling.Kinds.PassSharing.Search;
using Gsc.Search.Problems;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.PassSharing;

/// <summary>The rules and scores of pass sharing, in plain code.</summary>
internal sealed class SharingDemand : Demand
{
    private readonly int _lowestPriority;
    private readonly Lazy<SharingTable> _table;

    public SharingDemand(World world, PassTerms[] terms, double gamma)
        : base(world)
    {
        (Terms, Gamma) = (terms, gamma);
        VisibleSeconds = Enumerable.Range(0, terms.Length).Sum(pass => (long)world.Passes[pass].Window.Seconds);
        _lowestPriority = terms.Select(pass => pass.Priority).DefaultIfEmpty().Max();
        _table = new(() => new SharingTableBuilder(this).Build());
    }

    /// <summary>By the pass's position.</summary>
    public IReadOnlyList<PassTerms> Terms { get; }

    public double Gamma { get; }

    public long VisibleSeconds { get; }

    /// <summary>Whether an objective depends on priorities and preferred antennas.</summary>
    public bool SeeksAssignment { get; init; }

    public SharingTable Table => _table.Value;

    public override bool IsMeritFixed => true;

    public override IEnumerable<string> Notes =>
        !SeeksAssignment && Terms.Any(pass => pass.Priority != _lowestPriority || pass.PreferredAntenna != Link.None)
            ? ["In a search, priorities and preferred antennas only break ties, unless assignment or merit is an objective."]
            : [];

    /// <summary>Twice what a booking adds to the assignment, which makes it a whole number.</summary>
    public int HalfPoints(int pass, int antenna) =>
        (_lowestPriority - Terms[pass].Priority + 1) * (antenna == Terms[pass].PreferredAntenna ? 2 : 1);

    public override bool MayBeCutTo(Link rest) =>
        World.PassAround(rest) is var pass && (pass < 0 || rest.Seconds >= Terms[pass].MinSeconds);

    public override void Check(IReadOnlyList<Link> links, Breaches breaches)
    {
        foreach (var bookings in ByPass(links))
        {
            var least = Terms[bookings.Key].MinSeconds;
            foreach (var link in bookings.Where(link => IsNew(link) && !link.Window.IsEmpty && link.Seconds < least))
            {
                var lasts = $"lasts {Durations.Format(link.Seconds)}, and the least is {Durations.Format(least)}";
                breaches.Add("minDuration", link, lasts);
            }

            CheckOneInPass(bookings, breaches);
        }
    }

    public override IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links)
    {
        var served = ByPass(links).ToList();
        var connected = links.Sum(link => (long)Math.Max(0, link.Seconds));
        var assignment = served.Sum(bookings => HalfPoints(bookings.Key, bookings.First().Antenna) / 2.0);
        yield return (SharingScores.Cancelled, Terms.Count - served.Count);
        yield return (SharingScores.ConnectedHours, Seconds.ToHours(connected));
        yield return (SharingScores.ShavedHours, Seconds.ToHours(VisibleSeconds - connected));
        yield return (SharingScores.Assignment, assignment);
        yield return (SharingScores.Merit, SharingScores.MeritOf(Gamma, assignment, connected));
    }

    public override IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals) =>
        Cancellations.Of(this, links, rivals);

    public override double[] Merit(Func<Score, double> valueOf) => [valueOf(SharingScores.Merit)];

    /// <summary>The default objectives stand in for the paper's own.</summary>
    public override Score? SoleAim(IReadOnlyList<Score> objectives) =>
        objectives.SequenceEqual([SharingScores.Cancelled, SharingScores.ConnectedHours]) ? SharingScores.Merit : null;

    public override IDemandModel CreateModel(OpeningFinder finder) => new SharingModel(this, finder);

    /// <summary>Its board allows for the longest turn, so it leaves antennas with slew rates to the shared timeline.</summary>
    public override IPlanProblem? CreateAccelerator(IReadOnlyList<Score> objectives) =>
        World.Antennas.Any(antenna => antenna.Slew is not null) ? null : new SharingProblem(Table, objectives);

    public override Link[] DecodeVersion1(int[] genes) => Table.LinksOf(genes);

    /// <summary>The links in each pass. Those in none are left out.</summary>
    public IEnumerable<IGrouping<int, Link>> ByPass(IEnumerable<Link> links) =>
        links.GroupBy(World.PassAround).Where(bookings => bookings.Key >= 0);

    protected override IEnumerable<ProvenBound> FindCheapBounds() => SharingBounds.Of(this);
}
