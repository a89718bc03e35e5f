using Gsc.Search.Fronts;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.TestCampaigns.Search;

internal sealed class TestBreeder : IBreeder
{
    private static readonly double WalkPerJob = Knob.Of("WALK", 100);
    private static readonly double FreshShare = Knob.Of("FRESH", 0.1);
    private static readonly double ParentShare = Knob.Of("PARENT", 0.2);
    private static readonly double Rivals = Knob.Of("RIVALS", 16);
    private static readonly double UseBias = Knob.Of("USEBIAS", 0.5);

    private readonly TestCampaignProblem _problem;
    private readonly TestNeighbourhood _walker;
    private readonly Atlas _atlas;
    private readonly int[] _bestGenes;
    private readonly double[] _objectives;
    private readonly List<Individual> _front = [];
    private readonly (double Hot, double Cold) _temperatures;

    public TestBreeder(TestCampaignProblem problem, byte[] memory)
    {
        (_problem, _walker, _temperatures) = (problem, new TestNeighbourhood(problem), problem.Temperatures);
        (_bestGenes, _objectives) = (new int[problem.GeneCount], new double[problem.ObjectiveCount]);
        var judge = new Aim(problem.Demand, problem.Measures);
        judge.Toward([.. problem.Measures.Select((_, i) => i == 0 ? 0.6 : 0.4 / (problem.ObjectiveCount - 1))]);
        _atlas = new Atlas((int)(3600 * Knob.Of("CELL", 4)), (int)Knob.Of("CAP", 200), judge);
        if (memory.Length > 0)
        {
            _atlas.Read(memory);
        }
    }

    public void Meet(IReadOnlyList<Individual> immigrants)
    {
        foreach (var immigrant in immigrants)
        {
            _walker.Load(immigrant.Genes);
            _atlas.Consider(_walker, _problem.GeneCount);
        }
    }

    public Individual Create(SearchContext context)
    {
        Aim(context);
        _walker.Construct(context.Random);
        return Anneal(context);
    }

    public Individual Breed(Individual first, Individual second, SearchContext context)
    {
        var draw = context.Random.NextDouble();
        if (draw < FreshShare || _atlas.Count == 0)
        {
            return Create(context);
        }

        Aim(context);
        _walker.Load(draw < FreshShare + ParentShare ? first.Genes : _atlas.Draw(_walker.Weights, (int)Math.Pow(Rivals, 2 * context.Random.NextDouble()) + 1, context.Random));
        return Anneal(context);
    }

    public byte[] Remember() => _atlas.ToBytes();

    private void Aim(SearchContext context)
    {
        var lean = context.Random.Chance(UseBias) ? context.Random.NextDouble() : 0;
        _walker.Aim([.. context.Direction.Select((w, i) => (w * (1 - lean)) + (i == 0 ? lean : 0))]);
        if (Knob.Of("PURE", 0.3) > context.Random.NextDouble())
        {
            _walker.Aim([.. context.Direction.Select((w, i) => i == 0 ? 1.0 : 0)]);
        }
    }

    private Individual Anneal(SearchContext context)
    {
        var random = context.Random;
        var steps = (int)Math.Min(context.Left, (long)(WalkPerJob * _problem.GeneCount / 2));
        var temperature = _temperatures.Hot;
        var cooling = Math.Pow(_temperatures.Cold / temperature, 1.0 / Math.Max(1, steps));
        var (energy, least) = (_walker.Energy, _walker.Energy);
        _walker.WriteGenes(_bestGenes);
        Harvest(context);
        for (var step = 0; step < steps && context.Left > 0; step++, temperature *= cooling)
        {
            context.Spend();
            _walker.Move(random);
            var rise = _walker.Energy - energy;
            if (rise != 0)
            {
                Harvest(context);
            }

            if (rise > 0 && rise > -temperature * Math.Log(1 - random.NextDouble()))
            {
                _walker.Undo();
                continue;
            }

            _walker.Keep();
            energy = _walker.Energy;
            if (energy < least)
            {
                least = energy;
                _walker.WriteGenes(_bestGenes);
            }
        }

        _walker.Load(_bestGenes);
        return _walker.Snapshot();
    }

    private void Harvest(SearchContext context)
    {
        if (_walker.Totals.Missing > 0)
        {
            return;
        }

        _atlas.Consider(_walker, _problem.GeneCount);
        _walker.WriteObjectives(_objectives);
        foreach (var member in _front)
        {
            if (Dominance.Covers(member.Objectives, _objectives))
            {
                return;
            }
        }

        var find = _walker.Snapshot();
        _front.RemoveAll(member => Dominance.Covers(find, member));
        _front.Add(find);
        context.Discoveries.Add(find);
    }
}
