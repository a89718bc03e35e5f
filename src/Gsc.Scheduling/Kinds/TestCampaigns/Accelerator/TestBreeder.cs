using Gsc.Scheduling.Core.Demands;
using Gsc.Search.Problems;
using Gsc.Search.Storage;
using Gsc.Search.Walks;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Accelerator;

/// <summary>
/// Each child is a short annealing walk: from a parent, from the elite map, or from a fresh plan. There is no crossover,
/// since two good plans seldom share their days.
/// </summary>
internal sealed class TestBreeder : IBreeder
{
    private readonly TestCampaignProblem _problem;
    private readonly TestNeighbourhood _walker;
    private readonly EliteMap _elites;

    private readonly int[] _bestGenes;
    private readonly double[] _objectives;
    private readonly double[] _leadDirection;
    private readonly double[]? _thriftDirection;
    private bool _isToScout;

    public TestBreeder(TestCampaignProblem problem, ReadOnlySpan<byte> memory)
    {
        (_problem, _walker, _elites) = (problem, new TestNeighbourhood(problem), new EliteMap(problem));
        (_bestGenes, _objectives) = (new int[problem.GeneCount], new double[problem.ObjectiveCount]);
        _leadDirection = [1, .. new double[problem.ObjectiveCount - 1]];
        var cost = Array.FindIndex(problem.Measures, measure => measure is Measure.FitCost or Measure.Cost);
        _thriftDirection = cost > 0 ? Directions.Favouring(cost, TestTuning.ThriftWeight, problem.ObjectiveCount) : null;
        _isToScout = memory.IsEmpty && problem.Demand.World.Commitments.Previous.Count == 0;
        if (!memory.IsEmpty)
        {
            var bytes = new Unpacker(memory.ToArray());
            Chart(bytes.ReadList(bytes.ReadInts));
        }
    }

    private enum Aim
    {
        /// <summary>The first objective alone.</summary>
        Lead,

        /// <summary>Mostly cost.</summary>
        Thrift,
        Other,
    }

    private int Jobs => _problem.Demand.Model.Jobs.Length;

    public void Meet(IReadOnlyList<Individual> immigrants) => Chart(immigrants.Select(immigrant => immigrant.Genes));

    /// <summary>Leading walks go on from the elite map, or a short run would end before it had tightened any plan.</summary>
    public Individual Create(SearchContext context)
    {
        if (_isToScout)
        {
            _isToScout = false;
            Scout(context);
        }

        var goesOn = TakeAim(context) == Aim.Lead && !_elites.IsEmpty && !context.Random.Chance(TestTuning.FreshShare);
        return goesOn ? FromElite(context) : Afresh(context);
    }

    public Individual Breed(Individual first, Individual second, SearchContext context)
    {
        var aim = TakeAim(context);
        if (aim == Aim.Thrift && context.Random.Chance(TestTuning.ThriftFreshShare))
        {
            return Afresh(context);
        }

        var parentShare = aim == Aim.Lead ? 0 : TestTuning.ParentShare;
        var draw = context.Random.NextDouble();
        return draw < TestTuning.FreshShare ? Afresh(context)
            : draw < TestTuning.FreshShare + parentShare || _elites.IsEmpty ? From(first.Genes, context)
            : FromElite(context);
    }

    public byte[] Remember()
    {
        var bytes = new Packer();
        return bytes.Write(_elites.Best, genes => bytes.Write(genes)).ToBytes();
    }

    private void Chart(IEnumerable<int[]> plans)
    {
        foreach (var genes in plans)
        {
            _walker.Load(genes);
            _elites.Consider(_walker);
        }
    }

    private Aim TakeAim(SearchContext context)
    {
        if (_problem.Demand.World.Commitments.Previous.Count > 0 && context.Random.Chance(TestTuning.MendShare))
        {
            _walker.Weights.TowardFewerChanges(_problem.Temperatures.Hot);
            return Aim.Other;
        }

        if (context.Random.Chance(TestTuning.LeadShare))
        {
            _walker.Aim(_leadDirection);
            return Aim.Lead;
        }

        var thrift = context.Random.Chance(1.0 / Math.Max(2, _problem.ObjectiveCount - 1)) ? _thriftDirection : null;
        _walker.Aim(thrift ?? context.Direction);
        return thrift is null ? Aim.Other : Aim.Thrift;
    }

    /// <summary>Fills the elite map from very short walks, so that chance leaves no stretch untried.</summary>
    private void Scout(SearchContext context)
    {
        var steps = TestTuning.ScoutStepsPerJob * Jobs;
        var affordable = (long)(TestTuning.ScoutShare * context.Left / Math.Max(1, steps));
        _walker.Aim(_leadDirection);
        for (var left = Math.Min(TestTuning.MostScouts, affordable); left > 0 && context.Left > 0; left--)
        {
            _walker.Construct(context.Random);
            Anneal(steps, context);
        }
    }

    private Individual Afresh(SearchContext context)
    {
        _walker.Construct(context.Random);
        return Walk(context);
    }

    private Individual FromElite(SearchContext context) => From(_elites.Draw(_walker.Weights, context.Random), context);

    private Individual From(int[] genes, SearchContext context)
    {
        _walker.Load(genes);
        return Walk(context);
    }

    private Individual Walk(SearchContext context)
    {
        Anneal(TestTuning.StepsPerJob * Jobs, context);
        Survey(context);
        _walker.Load(_bestGenes);
        return _walker.Snapshot();
    }

    /// <summary>Leaves the best plan that it meets in <see cref="_bestGenes"/>.</summary>
    private void Anneal(int mostSteps, SearchContext context)
    {
        var steps = Math.Min(context.Left, mostSteps);
        var (effort, effortLeft) = (Effort(context), TestTuning.EpochEffort - Effort(context));
        var (hot, cold) = _problem.Temperatures;
        hot *= context.Random.Chance(TestTuning.HotStartShare) ? TestTuning.HotStartFactor : 1;
        var (energy, least) = (_walker.Energy, _walker.Energy);
        _walker.WriteGenes(_bestGenes);
        Harvest(context);
        for (var step = 0; step < steps && context.Left > 0; step++)
        {
            Spend(context);
            _walker.Move(context.Random);
            var moved = _walker.Energy;
            if (moved != energy)
            {
                Harvest(context);
            }

            // The last walk of an epoch cools faster, so as to be cold when the epoch ends.
            var progress = Math.Max((double)step / steps, (double)(Effort(context) - effort) / effortLeft);
            if (moved > energy
                && !Metropolis.Accepts(moved.RiseFrom(energy), Metropolis.Temperature((hot, cold), progress), context.Random))
            {
                _walker.Undo();
                continue;
            }

            _walker.Keep();
            energy = moved;
            if (energy < least)
            {
                least = energy;
                _walker.WriteGenes(_bestGenes);
            }
        }
    }

    /// <summary>
    /// Tries single leaps from the front's plans. A walk slides past the hollows of a front, and these reach them.
    /// </summary>
    private void Survey(SearchContext context)
    {
        var steps = context.Discoveries.IsEmpty ? 0 : TestTuning.SurveyStepsPerJob * Jobs;
        for (var step = 0; step < steps && context.Left > 0; step++)
        {
            Spend(context);
            _walker.Load(context.Discoveries.Draw(context.Random).Genes);
            _walker.Leap(context.Random);
            Harvest(context);
            _walker.Undo();
        }
    }

    /// <summary>
    /// A plan that the walk only passes, or turns down, may be the best of another stretch or another trade-off.
    /// </summary>
    private void Harvest(SearchContext context)
    {
        if (_walker.Totals.Missing > 0)
        {
            return;
        }

        _elites.Consider(_walker);
        _walker.WriteObjectives(_objectives);
        if (!context.Discoveries.Covers(new ScoreLevels(Changes: _walker.Totals.Changed), _objectives))
        {
            context.Discoveries.Add(_walker.Snapshot());
        }
    }

    private long Effort(SearchContext context) => _walker.AssignmentsWeighed + (TestTuning.EffortPerMove * context.Spent);

    private void Spend(SearchContext context)
    {
        context.Spend();
        if (Effort(context) >= TestTuning.EpochEffort)
        {
            context.Yield();
        }
    }
}
