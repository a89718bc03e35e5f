using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Scheduling.Kinds.TestCampaigns.Rules;
using Gsc.V1;

namespace Gsc.Exact.TestCampaigns;

/// <summary>Names a small set of tests that cannot all be booked, in a campaign that is known to have no plan.</summary>
internal static class ConflictFinder
{
    public static Infeasibility Explain(CampaignModel campaign, Budget budget)
    {
        var bookings = new BookingModel(campaign);
        var conflict = bookings.RequiredJobs.ToList();
        conflict = ClashAmong(conflict, shareOfRest: 0.5) ?? conflict;

        // Each job is left out in turn, and stays out if the others still clash.
        foreach (var job in conflict.ToArray().TakeWhile(_ => !budget.IsSpent).Where(job => conflict.Contains(job)))
        {
            conflict = ClashAmong(conflict.FindAll(other => other != job), shareOfRest: 0.2) ?? conflict;
        }

        return new Infeasibility
        {
            Proven = bookings.HoldsEveryPlan,
            Causes = { new Diagnosis(campaign).DescribeCompetition(conflict.ConvertAll(job => campaign.Jobs[job])) },
            Remedies = { Diagnosis.RemediesForCompetition },
        };

        List<int>? ClashAmong(List<int> jobs, double shareOfRest)
        {
            bookings.Model.ClearAssumptions();
            bookings.Model.AddAssumptions(jobs.Select(job => bookings.IsBooked[job]));

            // CP-SAT says which assumptions clash only when it works alone.
            var (solver, status) = budget.Solve(bookings.Model, shareOfRest, CpSat.AloneOnTheRelaxation);
            return status == CpSolverStatus.Infeasible
                ? jobs.FindAll(job => solver.SufficientAssumptionsForInfeasibility().Contains(bookings.IsBooked[job].GetIndex()))
                : null;
        }
    }
}
