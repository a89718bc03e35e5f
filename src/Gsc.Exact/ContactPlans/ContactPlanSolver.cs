using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Exact.ContactPlans;

/// <summary>The fewest violations, then the fewest changes, then the most contacts, then the highest passes.</summary>
internal sealed class ContactPlanSolver : ISolver
{
    // CP-SAT needs gigabytes for more, and its time goes to loading them.
    private const int MostChoices = 100_000;

    // The model is made of cliques, whose linear relaxation is nearly exact. This makes every worker use all of it.
    private const string Parameters = "linearization_level:2";

    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.ContactPlan;

    public string? Objection(Scenario scenario, IReadOnlyList<Score> objectives) =>
        objectives.Contains(ContactScores.Contacts) && !objectives.Contains(ContactScores.Robustness)
            ? null
            : "For a contact plan, exact finds the most contacts, so the objectives must include contacts, and not robustness. "
                + "Change search.objectives, or use the default algorithm.";

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var budget = new Budget(brief, cancellation);
        var table = network.Only<ContactDemand>().Candidates;
        var choices = table.All.Sum(candidate => (long)table.AntennasOf[candidate.Site].Length);
        if (choices > MostChoices)
        {
            return new SolverAnswer([]) { Infeasibility = TooLarge(choices) };
        }

        var start = GreedyContacts.Genes(table, cancellation);
        var contacts = new ContactCpModel(table, start);
        var stages = new Stages(contacts.Model, budget, Parameters);
        var (bounds, method) = (new List<ProvenBound>(), "CP-SAT");
        if (contacts.CanFallShort)
        {
            Note(ContactScores.Violations, stages.Minimise(contacts.Violations, shareOfRest: 0.5));
            method = "CP-SAT, among plans with no more violations";
        }

        if (network.World.Commitments.IsReplan)
        {
            Note(Commitments.Changed, stages.Minimise(contacts.Changed, shareOfRest: 0.4));
            method = "CP-SAT, among plans with no more violations or changes";
        }

        Note(ContactScores.Contacts, -stages.Minimise(-contacts.Contacts, shareOfRest: 0.9));
        if (brief.Objectives.Contains(ContactScores.MeanPeakElevation))
        {
            stages.Minimise(-contacts.ElevationMicroDeg, shareOfRest: 1);
        }

        // CP-SAT may have run out of time before it matched the greedy plan.
        var greedy = table.LinksOf(start);
        return new SolverAnswer(stages.Solver is { } solver ? [contacts.Read(solver), greedy] : [greedy])
        {
            Bounds = bounds,
        };

        void Note(Score score, long? bound)
        {
            if (bound is { } value)
            {
                bounds.Add(new ProvenBound(score.Name, value, method));
            }
        }
    }

    private static Infeasibility TooLarge(long choices) => new()
    {
        Causes = { $"The scenario has {choices:N0} pairs of a pass and an antenna, and exact takes up to {MostChoices:N0}." },
        Remedies = { "Use the default algorithm, a shorter horizon or fewer satellites." },
    };
}
