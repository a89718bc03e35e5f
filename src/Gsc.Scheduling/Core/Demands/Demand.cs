using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Demands;

/// <summary>
/// A compiled demand: its own rules and scores in plain code, and what it asks of the shared timeline. It is immutable, and
/// knows nothing of other demands. The links that it is handed are in order of time, and may come from anyone and break any rule.
/// </summary>
public abstract class Demand(World world)
{
    private Link[]? _pins;

    public World World { get; } = world;

    /// <summary>
    /// Confirmed bookings as they are, and each other pin where this demand allows it to be, if that is within a few seconds.
    /// </summary>
    public IReadOnlyList<Link> Pins => _pins ??= FitPins();

    /// <summary>History and pins, which are in every plan.</summary>
    public IEnumerable<Link> FixedLinks => World.Commitments.Frozen.Concat(Pins);

    /// <summary>The fixed links, and each other booking of the old plan where it now lies. They may break any rule.</summary>
    public IEnumerable<Link> PlanInForce => FixedLinks.Union(PinFitter.Fit(World.Commitments.Previous, PlacesOf));

    /// <summary>Values that no plan can beat, from arguments that take no longer than compiling.</summary>
    public IReadOnlyList<ProvenBound> CheapBounds => field ??= [.. FindCheapBounds()];

    /// <summary>Values that were derived because the scenario left them out, in full sentences.</summary>
    public virtual IEnumerable<string> Notes => [];

    /// <summary>Whether <see cref="Merit"/> picks the recommended plan under the user's own objectives too.</summary>
    public virtual bool IsMeritFixed => false;

    /// <summary>For each booking that a hard rule asks for and that is not fixed, the links that it could be.</summary>
    public virtual IEnumerable<IEnumerable<Link>> RequiredChoices => [];

    /// <summary>When a link holds its antenna.</summary>
    public virtual TimeWindow Occupation(Link link) => World.Antennas[link.Antenna].Occupation(link.Window);

    /// <summary>Capabilities that a link's task needs, beside those that its satellite does.</summary>
    public virtual IEnumerable<string> NeedsOf(Link link) => [];

    /// <summary>False where the demand checks a link against windows of its own.</summary>
    public virtual bool NeedsPass(Link link) => true;

    /// <summary>Whether two links of one satellite are antennas of one array, and so may overlap.</summary>
    public virtual bool AreOneArray(Link a, Link b) => false;

    /// <summary>Whether two links of one satellite must come the other way round.</summary>
    public virtual bool AreOutOfOrder(Link a, Link b) => false;

    /// <summary>Whether this much is of use, of a booking that had begun when an outage cut it. If not, it has failed.</summary>
    public virtual bool MayBeCutTo(Link rest) => false;

    /// <summary>Where a booking must now end, that lasted until the end of an earlier horizon.</summary>
    public virtual int UnclippedEndOf(Link clipped) => clipped.End;

    /// <summary>
    /// Whether a booking from before the horizon may still count in later replans. Each satellite's last one always does.
    /// </summary>
    public virtual bool Remembers(Link past) => past.Task != Link.None;

    /// <summary>Checks the hard rules that are particular to this kind.</summary>
    public abstract void Check(IReadOnlyList<Link> links, Breaches breaches);

    /// <summary>False for a score that needs a value which the scenario does not give. It is left out of every plan.</summary>
    public virtual bool CanScore(Score score) => true;

    /// <summary>Every score of this kind that it can score, each finite.</summary>
    public abstract IEnumerable<(Score Score, double Value)> Score(IReadOnlyList<Link> links);

    /// <summary>What a plan leaves out, and why.</summary>
    public abstract IEnumerable<Omission> Omissions(IReadOnlyList<Link> links, Rivals rivals);

    /// <summary>Adds to a plan, and to this demand's bookings in it, what only this kind can tell.</summary>
    /// <param name="bookings">One for each link.</param>
    public virtual void Describe(IReadOnlyList<Link> links, IReadOnlyList<Booking> bookings, Plan plan)
    {
    }

    /// <summary>Whether a result tells what one of its scores would be without each site.</summary>
    public virtual bool WeighsSitesBy(Score score) => false;

    /// <summary>
    /// Ranks plans for the recommendation under the default objectives: figures that are compared in order, more being
    /// better. Null leaves it to the objectives' balance.
    /// </summary>
    public virtual double[]? Merit(Func<Score, double> valueOf) => null;

    /// <summary>The one score that <c>exact</c> seeks for this demand alone, in place of each objective. Null for each.</summary>
    public virtual Score? SoleAim(IReadOnlyList<Score> objectives) => null;

    /// <summary>Bounds that hold among the plans with no more violations than one that was found.</summary>
    public virtual IEnumerable<ProvenBound> BoundsBeside(CheckedPlan cheapest) => [];

    /// <summary>Why no plan can exist, where that is plain without searching.</summary>
    public virtual Infeasibility? FindObstacle() => null;

    /// <summary>Whether adding bookings could mend a rule that history and pins break by themselves.</summary>
    public virtual bool MayBeMended(Breach breach) => false;

    /// <summary>Why the search's best attempt is no plan. Null where the broken rules say it all.</summary>
    public virtual Infeasibility? Explain(IReadOnlyList<Link> attempt, Rivals rivals) => null;

    /// <summary>Its openings, its ledger and its moves, for the shared timeline.</summary>
    public abstract IDemandModel CreateModel(OpeningFinder finder);

    /// <summary>
    /// A faster search on a board of its own, for a scenario with no other demand and no limits. An individual's objectives
    /// are these scores, each <see cref="Demands.Score.Minimised"/>. Null leaves it to the shared timeline.
    /// </summary>
    public virtual IPlanProblem? CreateAccelerator(IReadOnlyList<Score> objectives) => null;

    /// <summary>The links that the genes of a checkpoint of format version 1 spell.</summary>
    public virtual Link[] DecodeVersion1(int[] genes) => CreateAccelerator([])!.Decode(genes);

    protected virtual IEnumerable<ProvenBound> FindCheapBounds() => [];

    /// <summary>Where a booking like a pin may lie. By default that is anywhere in its satellite's passes.</summary>
    protected virtual IEnumerable<PinPlace> PlacesOf(Link pin) =>
        PassesOf(pin).Select(pass => new PinPlace([pin.Antenna], World.Passes[pass].Window, ShortestSeconds: 1));

    /// <summary>History is not checked again.</summary>
    protected bool IsNew(Link link) => !World.Commitments.IsFrozen(link);

    /// <summary>For a kind in which a pass gets one booking at most.</summary>
    /// <param name="links">Those of one pass.</param>
    protected void CheckOneInPass(IEnumerable<Link> links, Breaches breaches)
    {
        foreach (var link in links.Skip(1).Where(IsNew))
        {
            breaches.Add("passBookedTwice", links.First(), link, "lie in one pass, which gets one unbroken booking");
        }
    }

    /// <summary>The positions of the passes of a link's satellite over its site.</summary>
    protected IEnumerable<int> PassesOf(Link link) =>
        World.Passes.PositionsOf(link.Satellite).Where(pass => World.Passes[pass].Site == World.Antennas[link.Antenna].Site);

    private Link[] FitPins()
    {
        var confirmed = new LinkMatcher(World.Commitments.Confirmed);
        var pins = PinFitter.Fit(World.Commitments.Pins, PlacesOf);
        return [.. World.Commitments.Confirmed, .. pins.Where(pin => confirmed.Find(pin) < 0)];
    }
}
