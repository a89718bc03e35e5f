using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Kinds.TaskRequests;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Papers.TaskRequests;

/// <summary>Breeds orders of requests, by a two-point order crossover and a swap.</summary>
internal sealed class OrderBreeder(RequestModel model, IReadOnlyList<Score> objectives) : IBreeder
{
    private const double CrossoverRate = 0.8;

    private readonly GreedyScheduler _scheduler = new(model);
    private readonly bool[] _isInherited = new bool[model.Remainders.Length];

    /// <summary>A random order, in which profitable requests tend to come early.</summary>
    public Individual Create(SearchContext context) =>
        Score([.. model.Open.OrderByDescending(task => model.Remainders[task].Profit * context.Random.NextDouble())], context);

    public Individual Breed(Individual first, Individual second, SearchContext context)
    {
        var random = context.Random;
        int[] order = [.. first.Genes];
        if (order.Length > 1)
        {
            if (random.Chance(CrossoverRate))
            {
                var (one, another) = (random.Next(order.Length), random.Next(order.Length));
                Reorder(order.AsSpan(Math.Min(one, another)..(Math.Max(one, another) + 1)), second.Genes);
            }

            var (i, j) = (random.Next(order.Length), random.Next(order.Length));
            (order[i], order[j]) = (order[j], order[i]);
        }

        return Score(order, context);
    }

    /// <summary>Puts a stretch's requests in the order that they have in the other parent.</summary>
    private void Reorder(Span<int> stretch, int[] parent)
    {
        foreach (var task in stretch)
        {
            _isInherited[task] = true;
        }

        var next = 0;
        foreach (var task in parent)
        {
            if (_isInherited[task])
            {
                (stretch[next++], _isInherited[task]) = (task, false);
            }
        }
    }

    private Individual Score(int[] order, SearchContext context)
    {
        context.Spend();
        _scheduler.Reset();
        _scheduler.PlaceAll(order);

        return new Individual(
            order,
            [.. objectives.Select(objective => objective.Minimised(_scheduler.Ledger.ValueOf(objective)))],
            _scheduler.Ledger.Standing with { Changes = _scheduler.Timeline.Changes.Changed });
    }
}
