using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Walking;
using Gsc.Scheduling.Kinds.ContactPlans;
using Gsc.Scheduling.Kinds.LinkQuotas;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Core.Walking;

/// <summary>Holds the timeline's running scores against the checker, along random walks through random scenarios.</summary>
public sealed class TimelineWalkTests
{
    private const int Scenarios = 40;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_move_on_requests_keeps_the_rules_and_scores_as_the_checker_does(bool isDisturbed) =>
        WalkAll(samples => samples.Requests(14), isDisturbed, _ => RequestScores.All);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_move_on_quotas_keeps_the_rules_and_scores_as_the_checker_does(bool isDisturbed) =>
        WalkAll(samples => samples.Quotas(6, passesEach: 2), isDisturbed, _ => QuotaScores.All);

    [Theory]
    [InlineData(1, false, true)]
    [InlineData(1, true, true)]
    [InlineData(3, false, true)]
    [InlineData(3, true, true)]
    [InlineData(4, false, false)]
    [InlineData(4, true, false)]
    public void Every_move_on_a_mix_keeps_the_rules_and_scores_as_the_checker_does(
        int demands, bool isDisturbed, bool isPriced) =>
        WalkAll(
            samples => samples.Mix(demands),
            isDisturbed,
            network => network.Scores.Where(score => !score.Leads && (isPriced || !score.ReadsBill)));

    [Theory]
    [InlineData(0, false, false)]
    [InlineData(0, true, true)]
    [InlineData(2, false, true)]
    [InlineData(2, true, false)]
    public void Every_move_on_a_downlink_keeps_the_rules_and_scores_as_the_checker_does(
        int others, bool isDisturbed, bool isPriced) =>
        WalkAll(
            samples => samples.Downlink(others),
            isDisturbed,
            network => network.Scores.Where(score => !score.Leads && (isPriced || !score.ReadsBill)));

    [Fact]
    public void Every_move_on_contacts_over_two_days_keeps_the_rules_and_scores_as_the_checker_does()
    {
        for (var seed = 0; seed < Scenarios; seed++)
        {
            var random = new Rng(seed);
            var network = NetworkSamples.Compile(NetworkSamples.Contacts(random, passes: 30).Committed(random))
                .Pursuing([ContactScores.Contacts, ContactScores.MeanPeakElevation, ContactScores.Robustness]);
            WalkAssert.AgreesWithTheChecker(network, new TimelineProblem(network), random, $"Seed {seed}");
        }
    }

    [Theory]
    [InlineData("requests")]
    [InlineData("quotas")]
    [InlineData("mix")]
    [InlineData("downlink")]
    public void Moves_allocate_nothing_once_their_lists_have_grown(string kind)
    {
        var samples = new TimelineSamples(1);
        var scenario = kind switch
        {
            "mix" => samples.Mix(6),
            "quotas" => samples.Quotas(6, passesEach: 2),
            "downlink" => samples.Downlink(others: 0),
            _ => samples.Requests(14),
        };
        var problem = new TimelineProblem(NetworkSamples.Compile(scenario));
        var walk = problem.CreateNeighbourhood();
        walk.Aim([.. Enumerable.Repeat(1.0 / problem.ObjectiveCount, problem.ObjectiveCount)]);
        BytesOfMoves();

        Assert.InRange(BytesOfMoves(), 0, 1000);

        long BytesOfMoves()
        {
            var random = new Rng(1);
            walk.Construct(random);
            var before = GC.GetAllocatedBytesForCurrentThread();
            for (var move = 0; move < 2000; move++)
            {
                walk.Move(random);
                _ = walk.Energy;
                walk.Undo();
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private static void WalkAll(
        Func<TimelineSamples, Scenario> draw, bool isDisturbed, Func<Network, IEnumerable<Score>> scoresOf)
    {
        var walked = 0;
        for (var seed = 0; seed < Scenarios; seed++)
        {
            var samples = new TimelineSamples(seed);
            var network = NetworkSamples.Compile(isDisturbed ? samples.Disturbed(draw(samples)) : draw(samples));
            if (Obstacles.Find(network) is null)
            {
                network = network.Pursuing(scoresOf(network));
                WalkAssert.AgreesWithTheChecker(network, new TimelineProblem(network), new Rng(seed), $"Seed {seed}");
                walked++;
            }
        }

        Assert.InRange(walked, Scenarios * 3 / 4, Scenarios);
    }
}
