using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Fronts;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Kinds.TestCampaigns.Accelerator;

public sealed class EnumerationTests
{
    [Fact]
    public void The_front_of_a_small_campaign_is_the_enumerated_one()
    {
        var points = 0;
        for (var seed = 0; seed < 12; seed++)
        {
            var scenario = CampaignSamples.Random(seed, satellites: 3, passesEach: 3, anywhere: false);
            // With no budget, the search itself says when it is done.
            scenario.Search = new SearchSettings { MaxPlans = 1000 };
            var objectives = scenario.Compiled().Goals.Objectives;
            var all = CampaignSamples.Enumerate(scenario.Compiled())
                .Select(plan => Point(plan.Scores, objectives))
                .DistinctBy(Text)
                .ToList();
            var front = all.FindAll(point => !all.Exists(other => other != point && Dominance.Covers(other, point)));

            var found = scenario.Planned().Plans.Select(plan => Point(plan.Scores, objectives));

            Assert.Equal(front.Select(Text).Order(), found.Select(Text).Order());
            points += front.Count;
        }

        Assert.True(points > 24, $"The fronts had only {points} points.");
    }

    [Fact]
    public void A_replan_changes_as_few_bookings_as_enumeration_finds()
    {
        var fewestChanges = new List<double>();
        for (var seed = 0; seed < 25; seed++)
        {
            var scenario = CampaignSamples.Random(seed, satellites: 3, passesEach: 3, anywhere: false);
            scenario.Search.Evaluations = 6000;
            if (scenario.Planned().Plans is not [var old, ..])
            {
                continue;
            }

            var hit = old.Bookings[seed % old.Bookings.Count];
            scenario.Sites.SelectMany(site => site.Antennas).Single(antenna => antenna.Name == hit.Antenna)
                .Unavailable.Add(new Interval { Start = hit.Start, End = hit.Start + Sample.Minutes(360) });
            scenario.Baseline = new Baseline { Bookings = { old.Bookings } };
            var fewest = CampaignSamples.Enumerate(scenario.Compiled())
                .Select(plan => plan.Scores["changed"])
                .Order()
                .Take(1)
                .ToList();

            Assert.Equal(fewest, scenario.Planned().Plans.Select(plan => plan.Scores["changed"]).Distinct());
            fewestChanges.AddRange(fewest);
        }

        Assert.Contains(fewestChanges, changes => changes >= 3);
    }

    private static double[] Point(IDictionary<string, double> scores, IEnumerable<Score> objectives) =>
        [.. objectives.Select(score => Math.Round(score.Minimised(scores[score.Name]), 9) + 0.0)];

    private static string Text(double[] point) => string.Join(" ", point);
}
