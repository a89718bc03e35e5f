using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Validation;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>In-orbit tests: each runs once on each satellite that it selects.</summary>
internal sealed class TestCampaignKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.TestCampaign;

    public IReadOnlyList<Score> Scores => TestScores.All;

    /// <summary>
    /// The paper's three; and the score of deadlines or of optional tests, which would otherwise count for nothing.
    /// </summary>
    public IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting)
    {
        List<Score> objectives = [TestScores.FitUse, TestScores.FitFrag, TestScores.FitCost];
        if (input.As<TestCampaign>().Tests.Any(test => test.Deadline is not null))
        {
            objectives.Add(TestScores.Lateness);
        }

        if (input.As<TestCampaign>().Tests.Any(test => test.Optional))
        {
            objectives.Add(TestScores.Skipped);
        }

        return objectives;
    }

    /// <summary>Its own methods know the price of slots, and no other.</summary>
    public bool PursuesAlone(Score objective, Setting setting) => objective != NetworkScores.Sites
        && ((objective != NetworkScores.Cost && objective != TestScores.FitCost)
            || !(setting.HasFees || setting.Antennas.Any(antenna => antenna.Prices.PricesBookings)));

    public IValidDemand Read(DemandInput input, Setting setting, FieldReader fields)
    {
        var range = input.As<TestCampaign>().CostRange;
        var place = input.Place / "costRange";
        if (range is not null && fields.Amount(range.Min, place / "min") >= fields.Amount(range.Max, place / "max"))
        {
            fields.Error(place / "max", $"{range.Max} is not above the min, {range.Min}.");
        }

        var isAlone = input.Scenario.Demands.Count <= 1;
        fields.Idle.Note(
            range is not null && !isAlone, input.Place, "costRange", "a campaign among several demands has no fitcost");
        fields.Idle.Note(range is not null && isAlone && !setting.HasPrices, input.Place, "costRange", "nothing has a price");

        // Among several, a range is of no use, and none should be derived and noted.
        range ??= isAlone ? null : new CostRange { Max = 1 };
        return new ValidTests(
            new ProcedureReader(input.As<TestCampaign>().Tests, setting, fields).Read(input.Place / "tests"), range);
    }

    private sealed class ValidTests(Procedure[] procedures, CostRange? costRange) : IValidDemand
    {
        public IReadOnlyList<string> Tasks { get; } = Array.ConvertAll(procedures, procedure => procedure.Name);

        public Demand Compile(World world)
        {
            // A test that was flown before the horizon is done, unless it is now asked for at another time.
            var done = world.Commitments.Past.Where(link => procedures[link.Task].Allowed.Contains(link.Window))
                .ToLookup(link => link.Task, link => link.Satellite);
            var left = procedures.Select((test, task) => test with { Satellites = [.. test.Satellites.Except(done[task])] });
            return new TestCampaignDemand(world, [.. left], costRange);
        }
    }
}
