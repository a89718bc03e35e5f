using Gsc.Search.Problems;

namespace Gsc.Search.Walks;

/// <summary>
/// Glover, "Tabu search, part I" (1989), over a sample of the neighbourhood. Each step takes the first move that is no
/// worse, or else the least bad of the sample. What a step moved is tabu for a while, unless moving it sets a record.
/// </summary>
public sealed class TabuSearch : LocalSearch
{
    // A small sample often misses the sideways moves of a large plan, and drives the walk uphill too soon.
    private const int SampleSize = 500;
    private const int Tenure = 7;

    private protected override void Walk(Trail trail, SearchContext context)
    {
        var dice = new Rng();
        var least = trail.Keeper.Record;
        while (context.Left > 0)
        {
            least = trail.Neighbourhood.UnpenalisedEnergy < least ? trail.Neighbourhood.UnpenalisedEnergy : least;
            Step(trail, least, dice, context);
            trail.Neighbourhood.AdaptPenalties();
        }
    }

    /// <summary>Each move has a seed of its own, so that the best can be made again after the rest were tried.</summary>
    private static void Step(Trail trail, Energy aspiration, Rng dice, SearchContext context)
    {
        var neighbourhood = trail.Neighbourhood;
        var energy = neighbourhood.Energy;
        var best = (Seed: 0L, Energy: Energy.Worst);
        for (var tried = 0; tried < SampleSize && context.Left > 0; tried++)
        {
            var seed = (long)context.Random.NextBits();
            var next = Try(seed);
            if (next <= energy)
            {
                Keep(trail);
                return;
            }

            neighbourhood.Undo();
            best = next < best.Energy ? (seed, next) : best;
        }

        if (context.Left == 0 || best.Energy == Energy.Worst)
        {
            // Where all is tabu, the oldest ban is lifted.
            trail.RecentSubjects.TryDequeue(out _);
            return;
        }

        if (trail.Keeper.Wants(neighbourhood.UnpenalisedEnergy))
        {
            trail.Keeper.Take();
        }

        // Undoing may have reordered a neighbourhood's lists, and the seed may then give another move.
        if (Try(best.Seed) <= best.Energy)
        {
            Keep(trail);
        }
        else
        {
            neighbourhood.Undo();
        }

        Energy Try(long seed)
        {
            dice.Reseed(seed);
            neighbourhood.Move(dice);
            context.Spend();
            var isTabu = trail.RecentSubjects.Contains(neighbourhood.MoveSubject);
            return isTabu && neighbourhood.UnpenalisedEnergy >= aspiration ? Energy.Worst : neighbourhood.Energy;
        }
    }

    private static void Keep(Trail trail)
    {
        trail.RecentSubjects.Enqueue(trail.Neighbourhood.MoveSubject);
        trail.Neighbourhood.Keep();
        if (trail.RecentSubjects.Count > Tenure)
        {
            trail.RecentSubjects.Dequeue();
        }
    }
}
