using System.Diagnostics;
using Gsc.Cli;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;
using Gsc.Scheduling.Planning;
using Gsc.Search.Problems;
using Gsc.Text.Findings;

namespace Gsc.Bench.TestCampaigns;

/// <summary>Scores whole plans from their genes, each unlike the last, so that nothing carries over.</summary>
internal sealed class EvaluationBenchmark : IBenchmark
{
    private const int Plans = 1024;
    private const int Evaluations = 3_000_000;

    public string Name => "evaluation";

    public string Summary => "Full evaluations a second of a 30-test plan, on one core";

    public Task RunAsync(Scorecard card, string[] options)
    {
        var valid = Wiring.Validator.Validate(Campaigns.Read("campaign-galileo"));
        var problem =
            (TestCampaignProblem)new PlanningJob(valid, PassPrediction.Predict(valid.Setting, new FindingList())).Problem;
        var (walker, random) = (new TestNeighbourhood(problem), new Rng(1));
        int[][] plans = [.. Enumerable.Range(0, Plans).Select(_ => Build())];
        var objectives = new double[problem.ObjectiveCount];

        EvaluateAll();
        var (allocated, began) = (GC.GetAllocatedBytesForCurrentThread(), Stopwatch.GetTimestamp());
        EvaluateAll();
        var (seconds, bytes) = (Stopwatch.GetElapsedTime(began).TotalSeconds, GC.GetAllocatedBytesForCurrentThread() - allocated);

        card.AtLeast("full evaluations a second", Math.Round(Evaluations / seconds), 1e6);
        card.AtMost("bytes allocated", bytes, 0);
        return Task.CompletedTask;

        int[] Build()
        {
            walker.Construct(random);
            return walker.Snapshot().Genes;
        }

        void EvaluateAll()
        {
            for (var i = 0; i < Evaluations; i++)
            {
                walker.Load(plans[i % Plans]);
                walker.WriteObjectives(objectives);
            }
        }
    }
}
