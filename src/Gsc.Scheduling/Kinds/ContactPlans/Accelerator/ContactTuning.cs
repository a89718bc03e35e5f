using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>All the tuning of the accelerator for contacts. Worths, prices and temperatures count in contacts.</summary>
internal sealed record ContactTuning
{
    public static ContactTuning Default { get; } = new();

    // The run.

    /// <summary>A move takes so long, and more for each pass that one contact shuts out.</summary>
    public (double Least, double PerRival) MicrosecondsPerMove { get; init; } = (0.5, 0.5);

    /// <summary>A run with no budget ends after so many moves with no gain, for each candidate and for a few more.</summary>
    public (double PerCandidate, int ExtraCandidates) Patience { get; init; } = (400, 25);

    /// <summary>Every member of the population is stored in each checkpoint, so a huge plan has fewer.</summary>
    public (int Usual, int Huge) Population { get; init; } = (32, 12);

    public int ContactsOfAHugePlan { get; init; } = 5000;

    /// <summary>The most islands that keep a population of huge plans.</summary>
    public int HugeBreedingIslands { get; init; } = 2;

    // The head start.

    public RelaxationTuning Relaxation { get; init; } = RelaxationTuning.Default;

    /// <summary>
    /// How fast the prices of antennas, of least gaps and of days move. The antennas' have by far the most to do.
    /// </summary>
    public (float Antennas, float Gaps, float Days) StepShares { get; init; } = (0.7f, 0.18f, 0.12f);

    /// <summary>The most contacts that the relaxation gives up for one that a day lacks. Walks mend what costs more.</summary>
    public float ShortfallPenalty { get; init; } = 3;

    /// <summary>
    /// The most of the time left that goes to pricing, to each of two where the bound and the plan are priced apart, and then to
    /// rounding. Rounding gains far more than walking does.
    /// </summary>
    public (double Pricing, double SplitPricing, double Rounding) TimeShares { get; init; } = (0.25, 0.16, 0.55);

    /// <summary>
    /// The rounding's steps at least, in a run with no budget, and at most. More than the last gain next to nothing.
    /// </summary>
    public (int Least, int Usual, int Most) RoundingSteps { get; init; } = (200, 3000, 12_000);

    /// <summary>The guided moves that mend a rounded plan: for each violation that the sweep's plan lacks, and at most.</summary>
    public (int PerViolation, int Most) MendingMoves { get; init; } = (1000, 20_000);

    /// <summary>The most steps of pricing for each of rounding.</summary>
    public double PricingStepShare { get; init; } = 0.2;

    /// <summary>Under a budget of evaluations, how many candidates the rounding may step for each: about a move's time.</summary>
    public double CandidateStepsPerEvaluation { get; init; } = 1000;

    /// <summary>A candidate is promising unless its prices exceed its worth by this.</summary>
    public float PromisingLoss { get; init; } = 0.03f;

    // Regions.

    /// <summary>A region has at least so many contacts. In a smaller one, most moves would meet its edge.</summary>
    public int RegionContacts { get; init; } = 500;

    /// <summary>A region also lasts at least so many times as long as a mean contact.</summary>
    public int RegionContactLengths { get; init; } = 5;

    /// <summary>Beside the promising candidates, an epoch draws one in so many of the others.</summary>
    public int UnpromisingStride { get; init; } = 8;

    /// <summary>With no more candidates than this, every epoch has them all, since a walk has time to try each often.</summary>
    public int FewCandidates { get; init; } = 5000;

    // Walks.

    /// <summary>
    /// The weight of contacts in each island's long walk. Every other walk seeks the most contacts, which is the plan that is
    /// recommended, and leaves elevation just enough weight to break ties. The others fill in the front.
    /// </summary>
    public IReadOnlyList<double> ContactWeights { get; init; } = [0.9999, 0.25, 0.9999, 0.7];

    /// <summary>For a walk from one of the paper's constructions, which has to melt it first.</summary>
    public (double Hot, double Cold) Temperatures { get; init; } = (0.22, 0.055);

    /// <summary>For a walk from the head start, which must keep what that found.</summary>
    public (double Hot, double Cold) PolishTemperatures { get; init; } = (0.05, 0.01);

    /// <summary>A short walk makes a move for one in so many contacts, and at least so many moves.</summary>
    public (int ContactsPerMove, int LeastMoves) ShortWalk { get; init; } = (4, 50);

    /// <summary>The shortest epoch of a long walk, as a share of the usual one.</summary>
    public double ShortestEpochShare { get; init; } = 0.25;

    // The shares of the moves, which are drawn in this order, each from what the ones before it leave.

    /// <summary>Guided substitutions, while there are violations that might be mended.</summary>
    public double GuidedShare { get; init; } = 0.1;

    /// <summary>Substitutions that bring back a booking of the old plan, while one is missing.</summary>
    public double RestoringShare { get; init; } = 0.1;

    public double RebuildShare { get; init; } = 0.2;

    /// <summary>Of the moves at a contact, those that only drop it.</summary>
    public double DropShare { get; init; } = 0.05;

    /// <summary>Substitutions of several passes, up to the paper's <see cref="MostSubstitutions"/>.</summary>
    public double MultipleShare { get; init; } = 0.03;

    public int MostSubstitutions { get; init; } = 10;

    /// <summary>A rebuild clears fewer contacts than this.</summary>
    public int LongestRebuild { get; init; } = 20;

    /// <summary>How often in one move a satellite that is left short takes a pass from another.</summary>
    public int LongestChain { get; init; } = 2;

    /// <summary>A rebuild draws one of these: the first goes by prices, and the second by need.</summary>
    public RebuildWeights[] Rebuilds { get; init; } =
        [new(PerViolation: 1, PriceShare: 0.5, Noise: 0.02), new(PerViolation: null, PriceShare: 0.1, Noise: 0.1)];

    /// <summary>Enough to shuffle the freed passes of equal worth, and far less than a contact.</summary>
    public double RefillNoise { get; init; } = 0.01;

    // Guided substitutions.

    /// <summary>How many passes are drawn in search of one that displaces nothing.</summary>
    public int GuidedDraws { get; init; } = 4;

    /// <summary>The most contacts that one move lays across a gap.</summary>
    public int LongestBridge { get; init; } = 32;

    /// <summary>The guided moves that rebuild an antenna around a pass of the satellite, by need.</summary>
    public double GuidedRebuildShare { get; init; } = 0.4;

    /// <summary>Such a rebuild clears up to so many contacts on each side.</summary>
    public int GuidedRebuildReach { get; init; } = 3;
}
