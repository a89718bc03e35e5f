using System.Runtime.InteropServices;
using Gsc.Scheduling.Core.Time;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// The best plan met for each stretch of the horizon, after Mouret and Clune's MAP-Elites. A front alone forgets
/// every basin but the one that leads at the moment, and which basin is best shows only late.
/// </summary>
internal sealed class Atlas
{
    // Stretches are told apart to a tenth of the least span, but never finer than this.
    private const int LeastCellSeconds = 4 * Seconds.PerHour;

    // What passes from epoch to epoch is bounded in plans and in size.
    private const int MostPlans = 200;
    private const int MostGenes = 20_000;

    private readonly Dictionary<(int First, int Last), Entry> _cells = [];
    private readonly List<Entry> _entries = [];
    private readonly Aim _judge;
    private readonly int _cellSeconds;
    private readonly int _geneCount;

    public Atlas(TestCampaignProblem problem)
    {
        (_geneCount, _judge) = (problem.GeneCount, new Aim(problem.Demand, problem.Measures));
        _cellSeconds = Math.Max(LeastCellSeconds, problem.Demand.Limits.LeastSpanSeconds / 10);
        _judge.Toward([.. problem.Measures.Select((_, i) => i == 0 ? 0.6 : 0.4 / (problem.ObjectiveCount - 1))]);
    }

    public bool IsEmpty => _entries.Count == 0;

    /// <summary>The genes that are worth remembering, best first.</summary>
    public IReadOnlyList<int[]> Best =>
        [.. _entries.OrderBy(entry => entry.Energy)
            .Take(Math.Clamp(MostGenes / _geneCount, 1, MostPlans))
            .Select(entry => entry.Genes)];

    /// <summary>Keeps a walker's plan if it is the best of its cell. Only a new cell allocates.</summary>
    public void Consider(TestNeighbourhood walker)
    {
        ref readonly var totals = ref walker.Totals;
        ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(
            _cells, (totals.Span.Start / _cellSeconds, totals.Span.End / _cellSeconds), out _);
        if (entry is null)
        {
            _entries.Add(entry = new Entry(new int[_geneCount]));
        }

        var energy = _judge.EnergyOf(totals);
        if (energy <= entry.Energy)
        {
            (entry.Energy, entry.Totals) = (energy, totals);
            walker.WriteGenes(entry.Genes);
        }
    }

    /// <summary>The winner of a tournament, whose size is drawn so that both leaders and outsiders get their turn.</summary>
    public int[] Draw(Aim aim, Rng random)
    {
        var (best, least) = (_entries[0], Energy.Worst);
        for (var rivals = 1 + (1 << random.Next(9)); rivals > 0; rivals--)
        {
            var rival = _entries[random.Next(_entries.Count)];
            var energy = aim.EnergyOf(rival.Totals);
            (best, least) = energy < least ? (rival, energy) : (best, least);
        }

        return best.Genes;
    }

    private sealed class Entry(int[] genes)
    {
        public int[] Genes => genes;

        public Totals Totals { get; set; }

        public Energy Energy { get; set; } = Energy.Worst;
    }
}
