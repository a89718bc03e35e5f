using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns;

/// <summary>In-orbit tests: each runs once on each satellite that it selects.</summary>
internal sealed class TestCampaignKind : IDemandKind
{
    private static readonly Place Place = new("testCampaign");

    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.TestCampaign;

    public IReadOnlyList<Score> Scores => TestScores.All;

    /// <summary>
    /// The paper's three; and the score of deadlines or of optional tests, which would otherwise count for nothing.
    /// </summary>
    public IReadOnlyList<Score> DefaultObjectives(Scenario scenario)
    {
        List<Score> objectives = [TestScores.FitUse, TestScores.FitFrag, TestScores.FitCost];
        if (scenario.TestCampaign.Tests.Any(test => test.Deadline is not null))
        {
            objectives.Add(TestScores.Lateness);
        }

        if (scenario.TestCampaign.Tests.Any(test => test.Optional))
        {
            objectives.Add(TestScores.Skipped);
        }

        return objectives;
    }

    public IDemandDraft Read(Scenario scenario, Setting setting, FieldReader fields)
    {
        var range = scenario.TestCampaign.CostRange;
        var place = Place / "costRange";
        if (range is not null && fields.Amount(range.Min, place / "min") >= fields.Amount(range.Max, place / "max"))
        {
            fields.Error(place / "max", $"{range.Max} is not above the min, {range.Min}.");
        }

        return new Draft(new ProcedureReader(scenario.TestCampaign.Tests, setting, fields).Read(Place / "tests"), range);
    }

    private sealed class Draft(Procedure[] procedures, CostRange? costRange) : IDemandDraft
    {
        public IReadOnlyList<string> Tasks { get; } = Array.ConvertAll(procedures, procedure => procedure.Name);

        public Demand Compile(World world) => new TestCampaignDemand(world, procedures, costRange);
    }
}
