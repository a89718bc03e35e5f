using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Problems;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.ContactPlans;

/// <summary>
/// Anneals from a head start. Early in a run it favours the satellites whose minimums are dear, which is when the last
/// violations are mended; the rest of the run goes to the objectives alone.
/// </summary>
internal sealed class ContactBreeder(ContactProblem problem, byte[] memory) : IBreeder
{
    private const double FirstFavour = 3;
    private const double FavouredShareOfRun = 0.35;

    // How much of their weights the islands' long walks give to the contacts. Most users want the most contacts.
    private static readonly double[] ContactShares = [0.9999, 0.25, 0.9999, 0.7];

    private IReadOnlyList<Individual> _immigrants = [];
    private AnnealingBreeder? _annealing;

    public void Meet(IReadOnlyList<Individual> immigrants) => _immigrants = immigrants;

    public Individual Create(SearchContext context) => Annealing(context).Create(context);

    public Individual Breed(Individual first, Individual second, SearchContext context) =>
        Annealing(context).Breed(first, second, context);

    public byte[] Remember() => _annealing?.Remember() ?? memory;

    private AnnealingBreeder Annealing(SearchContext context)
    {
        if (_annealing is null)
        {
            var early = context.Stretch.To / FavouredShareOfRun;
            var favour = FirstFavour * Math.Max(0, 1 - (early * early));
            var view = problem with { TakesHeadStart = true, Favour = favour };
            _annealing = new AnnealingBreeder(view, memory, new AnnealingOptions
            {
                AdoptionFrom = FavouredShareOfRun + 0.05,
                FillWalkEvaluations = Math.Clamp(problem.Bounds.Contacts / 2, 50, 2000),
                IslandDirections = Leaning.Toward(ContactScores.Contacts, problem.Objectives, ContactShares),
            });
            _annealing.Meet(_immigrants);
        }

        return _annealing;
    }
}
