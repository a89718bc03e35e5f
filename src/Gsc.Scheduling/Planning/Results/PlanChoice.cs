using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prices;
using Gsc.Search.Fronts;
using Gsc.Search.Islands;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Chooses which of a run's plans a user sees, and in what order. It goes by the checker's scores alone.</summary>
internal sealed class PlanChoice
{
    private const int UsualPlans = 50;
    private const int UsualAlternatives = 3;

    // Bookings in all that keep a result near 10 MB, and checking under a second.
    private const int BookingsShown = 50_000;
    private const int BookingsChecked = 200_000;

    private readonly PlanningJob _job;
    private readonly IReadOnlyList<Score> _scores;
    private readonly SearchRun _run;
    private readonly Recommendation _recommendation;
    private readonly int _bookingsPerPlan;

    public PlanChoice(PlanningJob job, IReadOnlyList<Score> scores, SearchRun run, Recommendation recommendation)
    {
        (_job, _scores, _run, _recommendation) = (job, scores, run, recommendation);
        var found = run.Front.Where(member => member.IsFeasible).ToList();
        _bookingsPerPlan = Math.Max(1, found.Count == 0 ? 0 : job.Problem.Decode(found[0].Genes).Length);

        var affordable = Math.Clamp(BookingsShown / _bookingsPerPlan, job.Objectives.Count + 1, UsualPlans);
        var shown = job.Settings.HasMaxPlans ? job.Settings.MaxPlans : affordable;
        var plans = Check(Thinning.Thin(found, Math.Max(shown, BookingsChecked / _bookingsPerPlan)));
        Refused = [.. plans.Where(plan => !plan.IsFeasible)];
        Front = Arrange(PlanInForce().Concat(plans).Where(plan => plan.IsFeasible), shown);
    }

    /// <summary>The recommended plan, then the others from the best by the first objective.</summary>
    public IReadOnlyList<CheckedPlan> Front { get; }

    /// <summary>Plans that the search took for feasible, and the checker did not.</summary>
    public IReadOnlyList<CheckedPlan> Refused { get; }

    /// <summary>An empty plan is called that, and the best at nothing.</summary>
    public IEnumerable<string> LabelsOf(CheckedPlan plan) => _scores
        .Where(score => score.Label is not null && plan.Links.Length > 0 && IsWorthALabel(score) && !AllTieIn(score))
        .Where(score => plan == Front.MinBy(rival => rival.Minimised(score)))
        .Select(score => score.Label!)
        .Prepend(plan.Links.Length == 0 ? "empty" : "")
        .Prepend(plan == Front[0] ? "recommended" : "")
        .Where(label => label != "");

    public IEnumerable<CheckedPlan> FindAlternatives()
    {
        var usual = _bookingsPerPlan * UsualPlans > BookingsShown ? 0 : UsualAlternatives;
        var wanted = _job.Settings.HasAlternatives ? _job.Settings.Alternatives : usual;
        if (wanted == 0 || Front.Count == 0)
        {
            return [];
        }

        var most = Math.Max(wanted, BookingsChecked / _bookingsPerPlan);
        var others = Check([.. _run.Population.Where(member => member.IsFeasible).Take(most)]);
        return Alternatives.Choose(others, Front, _job.Objectives, wanted);
    }

    /// <summary>Every plan has the network's scores, but few scenarios are about them. A mix has too many to name all.</summary>
    private bool IsWorthALabel(Score score) => _job.Objectives.Contains(score)
        || (!score.ReadsBill && _job.Network.Demands.Count == 1)
        || (score == NetworkScores.Cost && _job.Network.World.HasPrices)
        || (score == NetworkScores.Sites && _job.Network.World.HasFees)
        || (score == NetworkScores.Slots && _job.Network.HasOwnScoreOfBill);

    /// <summary>A search need not keep it on its front. It comes first, so that it wins a tie.</summary>
    private CheckedPlan[] PlanInForce() =>
        _recommendation.KeepsOldCompromise ? [PlanChecker.Check(_job.Network, _job.Network.PlanInForce)] : [];

    private bool AllTieIn(Score score) =>
        Front.Count > 1 && Front.All(plan => plan.Minimised(score) == Front[0].Minimised(score));

    private CheckedPlan[] Check(IReadOnlyList<Individual> individuals) => default(Cores).Map(
        individuals.Count, i => PlanChecker.Check(_job.Network, _job.Problem.Decode(individuals[i].Genes)));

    private List<CheckedPlan> Arrange(IEnumerable<CheckedPlan> plans, int count)
    {
        var planOf = plans.ToDictionary(plan => new Individual([], plan.Minimised(_job.Objectives), plan.Standing));
        if (planOf.Count == 0)
        {
            return [];
        }

        var archive = new Archive(planOf.Count);
        archive.AddRange(planOf.Keys);
        var front = archive.ToFront();

        var recommended = Recommend(front);
        var thinned = Thinning.Thin(front, count);
        if (!thinned.Contains(recommended))
        {
            // It takes a place where every objective's best still has one; else one of those bests is recommended.
            var hasRoom = count == 1 || count > _job.Objectives.Count;
            (recommended, thinned) = hasRoom
                ? (recommended, count == 1 ? [] : Thinning.Thin(front, count - 1))
                : (Recommend(thinned), thinned);
        }

        return [.. thinned.Prepend(recommended).Distinct().Select(member => planOf[member])];

        Individual Recommend(IReadOnlyList<Individual> members) =>
            members[_recommendation.Choose([.. members.Select(member => planOf[member])])];
    }
}
