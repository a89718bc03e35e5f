using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.TestCampaigns.Model;
using Gsc.Scheduling.Kinds.TestCampaigns.Rules;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>A test campaign as a program: each job takes one of its openings, in the order that its tests ask for.</summary>
internal sealed class TestFormulation : IFormulation
{
    private readonly TestCampaignDemand _demand;
    private readonly IntegerProgram _program;
    private readonly List<LinkVariables> _links;
    private readonly JobVariables[] _jobs;

    public TestFormulation(TestCampaignDemand demand, PlanVariables plan, int position)
    {
        (_demand, _program) = (demand, plan.Program);
        _links =
        [
            .. plan.FixedOf(position).ToList(),
            .. plan.OpeningsOf(position).Select(opening => plan.AddLink(opening, opening.ShortestSeconds)),
        ];
        var byJob = _links.ToLookup(link => link.Opening.Subject);
        _jobs = [.. demand.Model.Jobs.Select((job, number) => AddJob(job, [.. byJob[number]], plan))];
        foreach (var (later, siblings) in _jobs.Zip(demand.Model.Siblings))
        {
            foreach (var earlier in siblings.Where(sibling => sibling.ComesFirst).Select(sibling => _jobs[sibling.Job]))
            {
                _program.Require(earlier.End <= later.Start, earlier.IsBooked, later.IsBooked);
            }
        }
    }

    private Sum SpanSeconds => field ??= AddSpan();

    public Formula FormulaOf(Score score, Func<Score, Formula> network) => TestScores.MeasureOf(score) switch
    {
        Measure.FitUse => Formula.Of(score, AddWorkSeconds()).Then(busy => busy / _demand.World.Antennas.Count) with
        {
            Divisor = _program.Above(SpanSeconds, 1),
        },
        Measure.FitFrag => new Formula(network(NetworkScores.Slots).Cost - 1, share => Math.Clamp(1 - share, 0, 1))
        {
            Divisor = AddJoints(),
        },
        Measure.FitCost => network(NetworkScores.Cost).Then(_demand.FitCost),
        Measure.SpanHours => Formula.Of(score, SpanSeconds).Then(Seconds.ToHours),
        Measure.Lateness => Formula.Of(score, _jobs.Select(job => (AddLateSeconds(job), job.Test.Weight / Seconds.PerHour))),
        _ => Formula.Of(score, _jobs.Select(job => ((Sum)!job.IsBooked, job.Test.Weight))),
    };

    private JobVariables AddJob(Job job, List<LinkVariables> links, PlanVariables plan)
    {
        var name = $"{job.Procedure.Name} of {_demand.World.Satellites[job.Satellite].Name}";
        var isBooked = job.IsLocked ? Flag.True
            : job.IsOptional ? _program.NewFlag()
            : plan.Oblige(name, links.Select(link => link.Opening), Diagnosis.RemediesForCompetition);
        var latest = links.Select(link => link.Window.End).DefaultIfEmpty().Max();
        var (start, end) = ((Sum)_program.NewNumber(0, latest), (Sum)_program.NewNumber(0, latest));
        _program.RequireEqual(Sum.Count(links.Select(link => link.IsPresent)), isBooked);
        _program.RequireEqual(start, Sum.Of(links.Select(link => link.StartIfPresent)));
        _program.RequireEqual(end, start + Sum.Of(links.Select(link => link.Seconds)));
        return new JobVariables(job.Procedure, isBooked, start, end);
    }

    private Sum AddSpan()
    {
        var (least, latest) = (_demand.Limits.LeastSpanSeconds, _jobs.Select(job => job.End.Most).DefaultIfEmpty().Max());
        var (first, seconds) = ((Sum)_program.NewNumber(0, latest), (Sum)_program.NewNumber(least, Math.Max(least, latest)));
        foreach (var job in _jobs)
        {
            _program.Require(first <= job.Start, job.IsBooked);
            _program.Require(job.End <= first + seconds, job.IsBooked);
        }

        // Each antenna's work has to fit into it, which a linear relaxation cannot see by itself.
        foreach (var row in _links.Where(link => !link.IsFixed).GroupBy(link => link.Opening.Antennas[0]))
        {
            var turnaround = _demand.World.Antennas[row.Key].TurnaroundSeconds;
            _program.Require(Sum.Of(row.Select(link => link.Seconds + (turnaround * link.IsPresent))) <= seconds + turnaround);
        }

        return seconds;
    }

    /// <summary>Booked time, and a turnaround between each two neighbours on an antenna.</summary>
    private Sum AddWorkSeconds() => Sum.Of(_links.GroupBy(link => link.Opening.Antennas[0]).Select(row =>
    {
        var neighbours = Sum.Count(row.Select(link => link.IsPresent)) - _program.Any(row.Select(link => link.IsPresent));
        return Sum.Of(row.Select(link => link.Seconds)) + (_demand.World.Antennas[row.Key].TurnaroundSeconds * neighbours);
    }));

    /// <summary>One less than the bookings, and at least 1.</summary>
    private Sum AddJoints()
    {
        var bookings = Sum.Count(_jobs.Select(job => job.IsBooked));
        return bookings - 1 + _program.Whether(bookings <= 1) + _program.Whether(bookings <= 0);
    }

    private Sum AddLateSeconds(JobVariables job) =>
        job.Test.Deadline is { } deadline ? _program.Above(job.End - (deadline * job.IsBooked), 0) : 0;

    /// <summary>A job that is not booked starts and ends at 0.</summary>
    private sealed record JobVariables(Procedure Test, Flag IsBooked, Sum Start, Sum End);
}
