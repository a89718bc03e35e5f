using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;

namespace Gsc.Exact.TestCampaigns;

/// <summary>One candidate of one job, and whether it is booked.</summary>
internal sealed record Choice(int Job, int Position, Candidate Candidate, BoolVar IsTaken, IntVar Start);

/// <summary>The hard rules of a test campaign in CP-SAT. Which jobs must be booked is left to the caller.</summary>
internal sealed class BookingModel
{
    public BookingModel(CampaignModel campaign)
    {
        Campaign = campaign;
        var horizon = campaign.World.Horizon.LengthSeconds;
        IsBooked = Array.ConvertAll(campaign.Jobs, _ => Model.NewBoolVar(""));
        Starts = Array.ConvertAll(campaign.Jobs, _ => Model.NewIntVar(0, horizon, ""));
        Ends = Array.ConvertAll(campaign.Jobs, job => Model.NewIntVar(0, Math.Max(horizon, job.Commitment?.End ?? 0), ""));
        Choices = [.. campaign.Jobs.Select(AddJob)];

        foreach (var row in Choices.SelectMany(choices => choices).GroupBy(choice => choice.Candidate.Antenna))
        {
            AddAntenna(row.Key, [.. row]);
        }

        foreach (var row in Choices.SelectMany(choices => choices).GroupBy(choice => campaign.Jobs[choice.Job].Satellite))
        {
            KeepApart([.. row], gapSeconds: 0);
        }

        AddOrders();
    }

    public CampaignModel Campaign { get; }

    public CpModel Model { get; } = new();

    public BoolVar[] IsBooked { get; }

    public IntVar[] Starts { get; }

    public IntVar[] Ends { get; }

    public Choice[][] Choices { get; }

    /// <summary>False where the longest turn had to stand for the true one, so that a bound or a proof would not hold.</summary>
    public bool HoldsEveryPlan { get; private set; } = true;

    public IEnumerable<int> RequiredJobs => Enumerable.Range(0, IsBooked.Length).Where(job => !Campaign.Jobs[job].IsOptional);

    public Link[] Read(CpSolver solver) =>
    [
        .. Choices.SelectMany(choices => choices).Where(choice => solver.BooleanValue(choice.IsTaken))
            .Select(choice => Campaign.Jobs[choice.Job].LinkAt(choice.Position, (int)solver.Value(choice.Start))),
    ];

    private Choice[] AddJob(Job job, int position)
    {
        var (start, end) = (Starts[position], Ends[position]);
        Choice[] choices =
            [.. job.Candidates.Select((candidate, i) => new Choice(position, i, candidate, Model.NewBoolVar(""), start))];
        var taken = Array.ConvertAll(choices, choice => choice.IsTaken);
        Model.AddExactlyOne(taken.Append(IsBooked[position].Not()));
        Model.Add(start >= LinearExpr.WeightedSum(taken, job.Candidates.Select(candidate => candidate.FirstStart)));
        Model.Add(start <= LinearExpr.WeightedSum(taken, job.Candidates.Select(candidate => candidate.LastStart)));
        Model.Add(end == start + LinearExpr.WeightedSum(taken, job.Candidates.Select(candidate => candidate.Seconds)));
        return choices;
    }

    private void AddAntenna(int position, Choice[] choices)
    {
        var antenna = Campaign.Antennas[position];
        if (antenna.Slew is not null && !choices.All(choice => choice.Candidate.IsFixed))
        {
            HoldsEveryPlan = false;
            KeepApart(choices, antenna.TurnaroundSeconds + antenna.LongestTravelSeconds);
            return;
        }

        KeepApart(choices, antenna.TurnaroundSeconds);
        Choice[] turning = antenna.Slew is null ? [] : [.. choices.OrderBy(choice => choice.Candidate.FirstStart)];
        foreach (var (i, from) in turning.Index())
        {
            var free = from.Candidate.Reach.End + antenna.TurnaroundSeconds;
            foreach (var to in turning.Skip(i + 1).TakeWhile(to => to.Candidate.FirstStart < free + antenna.LongestTravelSeconds))
            {
                var spare = to.Candidate.FirstStart - free;
                if (spare >= 0 && !IsHistory(to) && spare < Campaign.TravelSeconds(from.Job, from.Position, to.Job, to.Position))
                {
                    Model.AddBoolOr([from.IsTaken.Not(), to.IsTaken.Not()]);
                }
            }
        }
    }

    /// <summary>No two of these come closer than a gap, unless both are history.</summary>
    private void KeepApart(Choice[] choices, int gapSeconds)
    {
        var historyEnd = choices.Where(IsHistory)
            .Select(choice => choice.Candidate.Reach.End + gapSeconds)
            .DefaultIfEmpty()
            .Max();
        var open = Array.FindAll(choices, choice => !IsHistory(choice));
        foreach (var choice in open.Where(choice => choice.Candidate.FirstStart < historyEnd))
        {
            Model.Add(choice.Start >= historyEnd).OnlyEnforceIf(choice.IsTaken);
        }

        if (open.DistinctBy(choice => choice.Job).Count() < 2)
        {
            return;
        }

        AddCliques([.. open.Where(choice => choice.Candidate.IsFixed)], gapSeconds);
        if (!open.All(choice => choice.Candidate.IsFixed))
        {
            Model.AddNoOverlap(open.Select(choice =>
                Model.NewOptionalFixedSizeIntervalVar(choice.Start, choice.Candidate.Seconds + gapSeconds, choice.IsTaken, "")));
        }
    }

    /// <summary>One sweep finds the largest sets that share a moment, which bound far better than pairs do.</summary>
    private void AddCliques(Choice[] choices, int gapSeconds)
    {
        var underWay = new List<Choice>();
        foreach (var next in choices.OrderBy(choice => choice.Candidate.FirstStart))
        {
            if (underWay.Exists(HasEnded))
            {
                Model.AddAtMostOne(underWay.Select(choice => choice.IsTaken));
                underWay.RemoveAll(HasEnded);
            }

            underWay.Add(next);

            bool HasEnded(Choice choice) => choice.Candidate.Reach.End + gapSeconds <= next.Candidate.FirstStart;
        }

        Model.AddAtMostOne(underWay.Select(choice => choice.IsTaken));
    }

    private void AddOrders()
    {
        foreach (var (job, siblings) in Campaign.Siblings.Index())
        {
            foreach (var earlier in siblings.Where(sibling => sibling.ComesFirst))
            {
                Model.Add(Ends[earlier.Job] <= Starts[job]).OnlyEnforceIf([IsBooked[earlier.Job], IsBooked[job]]);
            }
        }
    }

    private bool IsHistory(Choice choice) => Campaign.IsHistory(Campaign.Jobs[choice.Job]);
}
