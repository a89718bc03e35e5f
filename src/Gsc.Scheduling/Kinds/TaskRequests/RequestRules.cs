using Gsc.Scheduling.Core.Plans;
using Gsc.Text.Values;

namespace Gsc.Scheduling.Kinds.TaskRequests;

/// <summary>The hard rules of requests, written to be read. A piece is a request's links that have the same times.</summary>
internal sealed class RequestRules(RequestDemand demand, Breaches breaches)
{
    public const string TooShort = "tooShort";

    /// <summary>What one request's links grant it.</summary>
    public static long SecondsOf(IEnumerable<Link> links) =>
        links.Select(link => link.Window).Distinct().Sum(window => Math.Max(0L, window.Seconds));

    public void Check(IReadOnlyList<Link> links)
    {
        // History answers for nothing by itself, but counts against what is added to it.
        foreach (var own in links.GroupBy(link => link.Task).Where(own => !own.All(demand.World.Commitments.IsFrozen)))
        {
            var request = demand.Requests[own.Key];
            var pieces = own.GroupBy(link => link.Window).Select(piece => piece.ToList()).ToList();
            foreach (var piece in pieces.Where(piece => !piece.All(demand.World.Commitments.IsFrozen)))
            {
                CheckPlace(request, piece);
            }

            CheckSplit(request, [.. pieces.Select(piece => piece[0])]);
            CheckTotal(request, own.Last(), SecondsOf(own));
        }
    }

    private void CheckPlace(Request request, List<Link> piece)
    {
        foreach (var link in piece.Where(link => link.Satellite != request.Satellite))
        {
            var owner = request.Satellite == Link.None ? "none" : demand.World.Satellites[request.Satellite].Name;
            breaches.Add("wrongSatellite", link, $"does not name its request's satellite, which is {owner}");
        }

        var (first, antennas) = (piece[0], piece.Select(link => link.Antenna).Order().ToList());
        var hasWindow = request.UsesPasses
            ? antennas.Count == 1
            : request.Windows.Any(window => window.Antennas.SequenceEqual(antennas) && window.Time.Contains(first.Window));
        if (!hasWindow)
        {
            var names = Phrases.List([.. antennas.Select(antenna => demand.World.Antennas[antenna].Name)], antennas.Count);
            breaches.Add("outsideWindow", first, $"lies in none of its request's windows for exactly {names}");
        }
        else if (!request.Period.Contains(first.Window) && demand.World.Horizon.Window.Contains(first.Window))
        {
            breaches.Add("outsideWindow", first, "does not lie between its request's earliest start and latest end");
        }
    }

    private void CheckSplit(Request request, List<Link> pieces)
    {
        if (pieces.Count < 2)
        {
            return;
        }

        if (request.ShortestPieceSeconds is not { } shortest)
        {
            breaches.Add("split", pieces[0], pieces[1], "split a request that has no minPiece");
            return;
        }

        foreach (var piece in pieces.Where(piece => piece.Seconds < shortest))
        {
            breaches.Add("shortPiece", piece,
                $"lasts {Durations.Format(piece.Seconds)}, and a piece needs {Durations.Format(shortest)}");
        }
    }

    private void CheckTotal(Request request, Link last, long seconds)
    {
        if (seconds < request.LeastSeconds)
        {
            breaches.Add(TooShort, last,
                $"leaves its request with {Durations.Format(seconds)}, and it needs {Durations.Format(request.LeastSeconds)}");
        }
        else if (seconds > request.MostSeconds)
        {
            breaches.Add("tooLong", last,
                $"brings its request to {Durations.Format(seconds)}, and it asks for {Durations.Format(request.MostSeconds)}");
        }
    }
}
