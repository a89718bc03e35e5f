using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>Ways to fill a board. A cancellation leaves a plan with fewer contacts.</summary>
internal sealed class Constructions(CandidateTable table, ContactBoard board)
{
    private readonly Conflicts _conflicts = new(table, board);

    /// <summary>The paper's full random construction: each pass that still fits is as likely as any other.</summary>
    public void AtRandom(Rng random, CancellationToken cancellation)
    {
        Restart();
        Fill(Shuffled(random), cancellation);
    }

    /// <summary>The paper's margin construction: the satellites that are farthest from their minimums choose first.</summary>
    public void MarginFirst(Rng random, CancellationToken cancellation)
    {
        Restart();
        var order = Shuffled(random);
        var choices = order.TakeWhile(_ => !cancellation.IsCancellationRequested)
            .ToLookup(position => table.All[position].Satellite);
        var needy = new PriorityQueue<Queue<int>, (int Margin, int Lot)>();
        foreach (var passes in choices)
        {
            needy.Enqueue(new Queue<int>(passes), (-board.ViolationsBySatellite[passes.Key], needy.Count));
        }

        while (!cancellation.IsCancellationRequested && needy.TryDequeue(out var passes, out var standing) && standing.Margin < 0)
        {
            while (passes.TryDequeue(out var position))
            {
                if (TryBook(position, mostViolationsAdded: -1))
                {
                    needy.Enqueue(passes, standing with { Margin = -board.ViolationsBySatellite[table.All[position].Satellite] });
                    break;
                }
            }
        }

        Fill(order, cancellation);
    }

    /// <summary>
    /// Adds what still fits, earliest end first, which is the best order for one antenna: once for the satellites in need, then
    /// for all.
    /// </summary>
    public void Sweep(CancellationToken cancellation)
    {
        // On a bare board nearly all fit, and each look for a rival would run the length of the horizon.
        const int BareCandidatesPerContact = 1000;
        var isBare = board.Contacts < table.All.Length / BareCandidatesPerContact;
        var open = default(Cores).Where(table.All.Length, position => isBare || _conflicts.AntennaFor(position) != Link.None);
        var byEnd = Array.ConvertAll(open, position => ((long)table.All[position].End << 32) | (uint)position);
        Array.Sort(byEnd);
        foreach (var mostViolationsAdded in (ReadOnlySpan<int>)[-1, 0])
        {
            for (var i = 0; i < byEnd.Length && !cancellation.IsCancellationRequested; i++)
            {
                TryBook((int)byEnd[i], mostViolationsAdded);
            }
        }

        board.Keep();
    }

    /// <summary>Leaves only the pins, the history, and what can stay of an old plan.</summary>
    public void Restart()
    {
        board.Load([]);
        foreach (var position in table.Previous)
        {
            if (_conflicts.AntennaFor(position) == table.All[position].PreviousAntenna)
            {
                board.Change(position, table.All[position].PreviousAntenna);
            }
        }
    }

    private int[] Shuffled(Rng random)
    {
        int[] order = [.. Enumerable.Range(0, table.All.Length)];
        random.Shuffle<int>(order);
        return order;
    }

    private void Fill(int[] order, CancellationToken cancellation)
    {
        for (var i = 0; i < order.Length && !cancellation.IsCancellationRequested; i++)
        {
            TryBook(order[i], mostViolationsAdded: 0);
        }

        board.Keep();
    }

    private bool TryBook(int position, int mostViolationsAdded)
    {
        var isWelcome = board.ViolationsAddedBy(table.All[position]) <= mostViolationsAdded;
        var antenna = isWelcome ? _conflicts.AntennaFor(position) : Link.None;
        if (antenna != Link.None)
        {
            board.Change(position, antenna);
        }

        return antenna != Link.None;
    }
}
