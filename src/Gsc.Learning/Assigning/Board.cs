using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Core.Timelines;
using Gsc.Scheduling.Kinds.TaskRequests;

namespace Gsc.Learning.Assigning;

/// <summary>
/// The state that a policy acts on: a plan that only grows, and the offers that still fit into it. No choice can break a
/// rule, since an offer closes as soon as it would. It serves one thread.
/// </summary>
internal sealed class Board
{
    private const int NoOffer = -1;

    private readonly OpeningTable _table;
    private readonly GreedyScheduler _scheduler;
    private readonly Gap _gap;
    private readonly AntennaQueue[] _allQueues;
    private readonly int[] _offerOfOpening;
    private readonly int[] _earliestStarts;
    private readonly int[] _antennaOfTask;
    private readonly int _longestTurnaround;

    /// <summary>It has no offers until it is reset.</summary>
    public Board(GreedyScheduler scheduler)
    {
        (_table, _scheduler, Graph) = (scheduler.Timeline.Table, scheduler, new OfferGraph(scheduler));
        (_gap, Contention) = (new Gap(_scheduler.Timeline), new Contention(Graph));
        (_earliestStarts, _antennaOfTask) = (new int[Graph.Offers.Length], new int[scheduler.Remainders.Count]);
        _longestTurnaround = Graph.Offers.SelectMany(offer => offer.Opening.Holds)
            .Select(hold => hold.TurnaroundSeconds).Append(0).Max();
        _allQueues =
        [
            .. Graph.Offers.Index().OrderByDescending(entry => entry.Item.Worth)
                .GroupBy(entry => entry.Item.Opening.Antennas[0], entry => entry.Index)
                .Select(own => new AntennaQueue(own.Key, [.. own], Contention)),
        ];
        _offerOfOpening = [.. Enumerable.Repeat(NoOffer, _table.Openings.Length)];
        foreach (var (number, offer) in Graph.Offers.Index())
        {
            _offerOfOpening[offer.Position] = number;
        }
    }

    public OfferGraph Graph { get; }

    public Contention Contention { get; }

    /// <summary>Those that still have offers.</summary>
    public List<AntennaQueue> Queues { get; } = [];

    public bool IsFinished => Queues.Count == 0;

    public double Profit => _scheduler.Profit;

    /// <summary>Goes back to history, pins and what a replan can keep.</summary>
    public void Reset()
    {
        _scheduler.Reset();
        Array.Fill(_antennaOfTask, GreedyScheduler.AnyAntenna);
        Contention.OpenAll();
        for (var number = 0; number < Graph.Offers.Length; number++)
        {
            _earliestStarts[number] = Graph.Offers[number].Opening.Window.Start;
            Refit(number);
        }

        Array.ForEach(_allQueues, queue => queue.Reset());
        Queues.Clear();
        Queues.AddRange(_allQueues);
        Refresh();
    }

    /// <summary>Serves an open offer at its earliest free time.</summary>
    public void Take(AntennaQueue queue, int number)
    {
        var offer = Graph.Offers[number];
        var time = new TimeWindow(_earliestStarts[number], _earliestStarts[number] + offer.Seconds);
        _scheduler.Timeline.Add(offer.Position, time);
        (_antennaOfTask[offer.Task], queue.LastTaken) = (queue.Antenna, number);
        foreach (var alternative in Graph.OffersOfTask[offer.Task])
        {
            Contention.Close(alternative);
        }

        foreach (var hold in offer.Opening.Holds)
        {
            var disturbed = hold.Around(time).Widen(_longestTurnaround, _longestTurnaround);
            foreach (var (_, opening) in _table.On(hold.Row).Near(disturbed))
            {
                Refit(_offerOfOpening[opening]);
            }
        }

        Refresh();
    }

    /// <summary>
    /// The paper's last stage: each antenna's tasks are placed in order of profit, and the others wherever they still fit.
    /// Where times or lengths are free, that can lose a task that fitted as it was chosen, and then the chosen times stand.
    /// </summary>
    public Link[] Conclude()
    {
        _scheduler.PlaceAll(_scheduler.ProfitOrder);
        var (profitAsChosen, asChosen) = (_scheduler.Profit, _scheduler.Links());

        _scheduler.Reset();
        var assigned = Array.FindAll(_scheduler.ProfitOrder, task => _antennaOfTask[task] != GreedyScheduler.AnyAntenna);
        _scheduler.PlaceAll(assigned, _antennaOfTask);
        _scheduler.PlaceAll(_scheduler.ProfitOrder);
        return _scheduler.Profit >= profitAsChosen ? _scheduler.Links() : asChosen;
    }

    /// <summary>Moves an offer's start on to the next free time, or closes it. A growing plan frees no earlier time.</summary>
    private void Refit(int number)
    {
        if (number == NoOffer || !Contention.IsOpen(number))
        {
            return;
        }

        var offer = Graph.Offers[number];
        var rest = offer.Opening.Window with { Start = _earliestStarts[number] };
        _gap.Seek(offer.Opening, rest.Start);
        var free = _gap.Free(rest);
        while (free.Seconds < offer.Seconds && _gap.Advance(rest.End))
        {
            free = _gap.Free(rest);
        }

        _earliestStarts[number] = free.Start;
        if (free.Seconds < offer.Seconds || _scheduler.IsPlaced(offer.Task))
        {
            Contention.Close(number);
        }
    }

    private void Refresh()
    {
        Contention.Refresh();
        Queues.ForEach(queue => queue.DropClosed());
        Queues.RemoveAll(queue => queue.Shortlist.IsEmpty);
    }
}
