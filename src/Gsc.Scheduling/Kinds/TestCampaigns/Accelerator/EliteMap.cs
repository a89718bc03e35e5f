using System.Runtime.InteropServices;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// The best plan met for each stretch of the horizon, after Mouret and Clune's MAP-Elites. A front alone forgets
/// every basin but the one that leads at the moment, and which basin is best shows only late.
/// </summary>
internal sealed class EliteMap
{
    private readonly Dictionary<(int First, int Last), Elite> _cells = [];
    private readonly List<Elite> _elites = [];
    private readonly TestWeights _judge;
    private readonly int _cellSeconds;
    private readonly int _geneCount;

    public EliteMap(TestCampaignProblem problem)
    {
        (_geneCount, _judge) = (problem.GeneCount, new TestWeights(problem.Demand, problem.Measures));
        _cellSeconds = Math.Max(TestTuning.LeastCellSeconds, problem.Demand.Limits.LeastSpanSeconds / TestTuning.CellsPerSpan);
        var others = problem.ObjectiveCount - 1;
        _judge.Toward([TestTuning.EliteLeadWeight, .. Enumerable.Repeat((1 - TestTuning.EliteLeadWeight) / others, others)]);
    }

    public bool IsEmpty => _elites.Count == 0;

    /// <summary>The genes that are worth remembering, best first.</summary>
    public IReadOnlyList<int[]> Best =>
        [.. _elites.OrderBy(elite => elite.Energy)
            .Take(Math.Clamp(TestTuning.MostEliteGenes / _geneCount, 1, TestTuning.MostElites))
            .Select(elite => elite.Genes)];

    /// <summary>Keeps a walker's plan if it is the best of its cell. Only a new cell allocates.</summary>
    public void Consider(TestNeighbourhood walker)
    {
        ref readonly var totals = ref walker.Totals;
        ref var elite = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _cells, (totals.Span.Start / _cellSeconds, totals.Span.End / _cellSeconds), out _);
        if (elite is null)
        {
            _elites.Add(elite = new Elite(new int[_geneCount]));
        }

        var energy = _judge.EnergyOf(totals);
        if (energy <= elite.Energy)
        {
            (elite.Energy, elite.Totals) = (energy, totals);
            walker.WriteGenes(elite.Genes);
        }
    }

    /// <summary>The winner of a tournament, whose size is drawn so that both leaders and outsiders get their turn.</summary>
    public int[] Draw(TestWeights aim, Rng random)
    {
        var (best, least) = (_elites[0], Energy.Worst);
        for (var rivals = 1 + (1 << random.Next(TestTuning.MostTournamentDoublings + 1)); rivals > 0; rivals--)
        {
            var rival = _elites[random.Next(_elites.Count)];
            var energy = aim.EnergyOf(rival.Totals);
            (best, least) = energy < least ? (rival, energy) : (best, least);
        }

        return best.Genes;
    }

    private sealed class Elite(int[] genes)
    {
        public int[] Genes => genes;

        public Totals Totals { get; set; }

        public Energy Energy { get; set; } = Energy.Worst;
    }
}
