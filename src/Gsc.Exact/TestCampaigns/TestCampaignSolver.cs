using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Exact.TestCampaigns;

/// <summary>Finds each objective's optimum with CP-SAT, or a plan and a bound; or proves that there is no plan.</summary>
internal sealed class TestCampaignSolver : ISolver
{
    // Beyond this, building the model takes longer than the default search takes to finish.
    private const int MostCandidates = 200_000;
    private const int MostCells = 100_000;

    public string Algorithm => ExactSolvers.Algorithm;

    public Scenario.DemandOneofCase Kind => Scenario.DemandOneofCase.TestCampaign;

    public string? Objection(Scenario scenario, IReadOnlyList<Score> objectives) =>
        objectives.FirstOrDefault(objective => CampaignGoals.StandInFor(objective) is null) is { } unsuited
            ? $"exact cannot optimise {unsuited.Name}. It takes cost, spanHours, slots, lateness and skipped."
            : null;

    public SolverAnswer Solve(Network network, SolverBrief brief, CancellationToken cancellation)
    {
        var campaign = network.Only<TestCampaignDemand>().Model;
        if (WhyTooLarge(campaign) is { } cause)
        {
            return new SolverAnswer([])
            {
                Infeasibility = new() { Causes = { cause }, Remedies = { "Use the default algorithm." } },
            };
        }

        var run = new Run(campaign, new Budget(brief, cancellation));
        return run.Solve([.. brief.Objectives.Select(CampaignGoals.StandInFor).OfType<Score>().Distinct()]);
    }

    private static string? WhyTooLarge(CampaignModel campaign)
    {
        var candidates = campaign.Jobs.Sum(job => (long)job.Candidates.Length);
        var cells = campaign.Antennas.Sum(
            antenna => (long)campaign.World.Horizon.LengthSeconds / SlotModel.CellSecondsOf(antenna.Prices));
        return candidates > MostCandidates || cells > MostCells
            ? $"With {candidates:N0} candidates and {cells:N0} possible slot openings, the campaign is too large for exact, "
                + $"which takes {MostCandidates:N0} and {MostCells:N0}."
            : null;
    }

    private sealed class Run(CampaignModel campaign, Budget budget)
    {
        private readonly List<Link[]> _plans = [];
        private readonly List<ProvenBound> _bounds = [];

        /// <summary>Changes, then skipped tests, are settled first, since any other score gains from booking less.</summary>
        public SolverAnswer Solve(List<Score> scores)
        {
            List<Score> leaders = [.. campaign.World.Commitments.Scores, .. scores.Where(score => score == TestScores.Skipped)];
            Score?[] lasts = [.. scores.Except(leaders).DefaultIfEmpty()];

            foreach (var (position, last) in lasts.Index())
            {
                var status = SolveInTurn([.. leaders.Append(last).OfType<Score>()], 1.0 / (lasts.Length - position));
                if (status == CpSolverStatus.Infeasible)
                {
                    return new SolverAnswer([]) { Infeasibility = ConflictFinder.Explain(campaign, budget) };
                }
            }

            return new SolverAnswer(_plans) { Bounds = _bounds };
        }

        private CpSolverStatus SolveInTurn(Score[] stages, double shareOfRest)
        {
            var bookings = new BookingModel(campaign);
            bookings.Model.AddBoolAnd(bookings.RequiredJobs.Select(job => bookings.IsBooked[job]));
            var goals = new CampaignGoals(bookings);
            var status = CpSolverStatus.Unknown;
            foreach (var (stage, score) in stages.Index())
            {
                var goal = goals.Of(score);
                var method = stage == 0 ? "CP-SAT" : $"CP-SAT, among plans with no more {stages[stage - 1].Name}";
                bookings.Model.Minimize(goal.Cost);
                CpSolver solver;
                do
                {
                    (solver, status) = budget.Prove(bookings.Model, shareOfRest / (stages.Length - stage));
                    if (!status.HasSolution())
                    {
                        return status;
                    }

                    _plans.Insert(0, bookings.Read(solver));
                    if (bookings.HoldsEveryPlan)
                    {
                        _bounds.Add(goal.BoundFrom(solver, method));
                    }
                }
                while (status == CpSolverStatus.Optimal && !budget.IsSpent && goals.Refine(solver));

                bookings.Model.Add(goal.Cost <= solver.Value(goal.Cost));
            }

            return status;
        }
    }
}
