using Gsc.Search.Fronts;

namespace Gsc.Search.Problems;

/// <summary>What one island's operators may draw on during one epoch.</summary>
public sealed class SearchContext(Rng random, long allowance, CancellationToken cancellation = default)
{
    private readonly List<Individual> _finds = [];
    private bool _hasYielded;

    public Rng Random { get; } = random;

    public int Island { get; init; }

    public int IslandCount { get; init; } = 1;

    /// <summary>The share of the run's budget that is spent when this epoch starts, and when it will end.</summary>
    public (double From, double To) Stretch { get; init; } = (0, 1);

    /// <summary>
    /// The part of the front that the next individual should aim for: a weight for each objective, summing to 1.
    /// </summary>
    public double[] Direction { get; set; } = [];

    /// <summary>What was left of the run's time limit when this epoch began.</summary>
    public TimeSpan? TimeLeft { get; init; }

    /// <summary>The evaluations that the whole run may spend.</summary>
    public long? Budget { get; init; }

    /// <summary>The evaluations that this epoch may spend.</summary>
    public long Allowance => allowance;

    public long Spent { get; private set; }

    public long Left => _hasYielded || Cancellation.IsCancellationRequested ? 0 : Math.Max(0, allowance - Spent);

    /// <summary>From 0 to 1 over the whole run: what a cooling schedule follows.</summary>
    public double Progress => Stretch.From + ((Stretch.To - Stretch.From) * Spent / allowance);

    /// <summary>Signalled at the time limit, and when the run is cancelled.</summary>
    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Signalled only when the run is cancelled. A first plan heeds this, since half of one is of no use.</summary>
    public CancellationToken Interruption { get; init; } = cancellation;

    /// <summary>What this epoch has established beside its solutions. The run keeps it.</summary>
    public Conclusion Conclusion { get; set; } = Conclusion.None;

    /// <summary>The best of all that was made or offered in this epoch, which goes to the run's front.</summary>
    public Archive Discoveries { get; init; } = new(Archive.DefaultCapacity);

    /// <summary>Counts one scored solution.</summary>
    public void Spend() => Spent++;

    /// <summary>
    /// Ends the epoch, and leaves the rest of its allowance to later ones. Where evaluations differ much in cost, a breeder
    /// that counts its own work can so keep the islands from waiting for each other.
    /// </summary>
    public void Yield() => _hasYielded = true;

    /// <summary>Hands over a good individual met on the way. It competes beside the offspring.</summary>
    public void Offer(Individual find)
    {
        _finds.Add(find);
        Discoveries.Add(find);
    }

    /// <summary>Moves the finds so far into an algorithm's pool.</summary>
    public void MoveFindsTo(List<Individual> pool)
    {
        pool.AddRange(_finds);
        _finds.Clear();
    }
}
