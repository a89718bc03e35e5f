using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Core.Walking;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Core.Moves;

/// <summary>
/// A plan of all demands while it is being changed, with the loose ends of the move under way. It serves one thread.
/// </summary>
public sealed class WorkingPlan
{
    private readonly int[] _siteOfAntenna;
    private readonly bool[] _isSiteBarred;
    private readonly bool[] _hasLost;
    private readonly List<PlacedLink> _losses = [];
    private int _barredSites;

    /// <param name="scale">How the goals' scores compare. With none, the plan follows no goal.</param>
    /// <param name="regions">How many regions are being worked on at once, which share what the limits leave.</param>
    public WorkingPlan(OpeningTable table, GoalScale? scale = null, int regions = 1)
    {
        scale ??= GoalScale.None;
        (_siteOfAntenna, _isSiteBarred) =
            ([.. table.World.Antennas.Select(antenna => antenna.Site)], new bool[table.World.Sites.Count]);
        (Timeline, _hasLost) = (new Timeline(table), new bool[table.SubjectCount]);
        Prices = scale.ReadsBill ? new PriceLedger(Timeline, scale.MetersAll) : null;
        (Fitter, Forcer) = (new Fitter(this), new Forcer(this));
        Demands = [.. table.Models.Select((model, demand) => model.CreateMoves(this, demand))];
        Scorer = new PlanScorer(this, scale, regions);
        Timeline.Open(Array.ConvertAll(Demands, demand => demand.Ledger), Prices);
    }

    public Timeline Timeline { get; }

    /// <summary>Null where no goal depends on the bill.</summary>
    public PriceLedger? Prices { get; }

    public PlanScorer Scorer { get; }

    public Fitter Fitter { get; }

    public Forcer Forcer { get; }

    public DemandMoves[] Demands { get; }

    /// <summary>Times that were given up, and that others may want.</summary>
    public List<PlacedLink> Vacancies { get; } = [];

    /// <summary>Once it is signalled, a first plan books no more than the hard rules need.</summary>
    public CancellationToken Interruption { get; set; }

    public (int Changes, int Vacancies) Mark => (Timeline.Mark, Vacancies.Count);

    /// <summary>Whether a move may depend on how many went before. Tabu search remakes a move from its seed alone.</summary>
    public bool MayTour { get; init; }

    /// <summary>Whether any site is barred. A loss is then worth a thorough repair.</summary>
    public bool IsClosingSites => _barredSites > 0;

    public DemandMoves OwnerOf(int piece) => Demands[Timeline.OpeningOf(piece).Demand];

    public int SiteOf(int antenna) => _siteOfAntenna[antenna];

    /// <summary>While a move closes a site, nothing may be booked there.</summary>
    public void SetBarred(int site, bool isBarred) =>
        (_isSiteBarred[site], _barredSites) = (isBarred, _barredSites + (isBarred ? 1 : -1));

    public bool IsBarred(Opening opening)
    {
        foreach (var antenna in IsClosingSites ? opening.Antennas : [])
        {
            if (_isSiteBarred[_siteOfAntenna[antenna]])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Takes seconds from one end of a piece. Zero or fewer do nothing.</summary>
    public void Cut(int piece, int seconds, Side side)
    {
        if (seconds > 0)
        {
            var (opening, time) = (Timeline[piece].Opening, Timeline[piece].Time);
            Timeline.Retime(piece, side == Side.Later ? time.Widen(0, -seconds) : time.Widen(-seconds, 0));
            Vacancies.Add(new PlacedLink(opening, time));
        }
    }

    public void Remove(int piece)
    {
        Vacancies.Add(new PlacedLink(Timeline[piece].Opening, Timeline[piece].Time));
        Timeline.Remove(piece);
    }

    /// <summary>Removes a piece against its owner's will, who will be asked to repair the loss.</summary>
    public void Evict(int piece)
    {
        NoteLoss(piece);
        Remove(piece);
    }

    public void NoteLoss(int piece) => NoteLoss(new PlacedLink(Timeline[piece].Opening, Timeline[piece].Time));

    /// <summary>Has a link's subject repaired before the move ends.</summary>
    public void NoteLoss(PlacedLink link)
    {
        ref var isNoted = ref _hasLost[Timeline.Table.SubjectOf(Timeline.Table[link.Opening])];
        if (!isNoted)
        {
            isNoted = true;
            _losses.Add(link);
        }
    }

    /// <summary>Takes one of the subjects that have yet to be settled, at random, with the first link that it lost.</summary>
    public bool TryTakeLoss(Rng random, out PlacedLink loss)
    {
        if (_losses.Count == 0)
        {
            loss = default;
            return false;
        }

        var drawn = random.Next(_losses.Count);
        (loss, _losses[drawn]) = (_losses[drawn], _losses[^1]);
        _losses.RemoveAt(_losses.Count - 1);
        _hasLost[Timeline.Table.SubjectOf(Timeline.Table[loss.Opening])] = false;
        return true;
    }

    /// <summary>Begins changes that stand only if they pay. Where more bookings are always better, they all stand.</summary>
    public Attempt Attempt() => Scorer.IsThrifty ? new Attempt(this, Mark, Scorer.Energy) : default;

    /// <summary>Goes back to a <see cref="Mark"/> within the move, and forgets the vacancies since.</summary>
    public void Undo((int Changes, int Vacancies) mark)
    {
        Timeline.Undo(mark.Changes);
        CollectionsMarshal.SetCount(Vacancies, mark.Vacancies);
    }
}

/// <summary>Some changes within a move that can be taken back. The default takes nothing back.</summary>
public readonly struct Attempt(WorkingPlan? plan, (int Changes, int Vacancies) mark, Energy before)
{
    public void KeepIfItPays()
    {
        if (plan is not null && plan.Scorer.Energy > before)
        {
            plan.Undo(mark);
        }
    }
}
