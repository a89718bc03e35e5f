namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>What ants walk on: a node for every booked seat of every job, in order of time.</summary>
internal sealed class SeatGraph(SeatTable seats)
{
    public SeatTable Seats => seats;

    public (int Job, int Choice)[] Nodes { get; } =
    [
        .. Enumerable.Range(0, seats.JobCount)
            .SelectMany(job => Enumerable.Range(0, seats.ChoicesOf(job)), (job, choice) => (job, choice))
            .Where(node => seats.SeatOf(node.job, node.choice).IsBooked)
            .OrderBy(node => seats.SeatOf(node.job, node.choice).Start),
    ];

    /// <summary>All nodes, from the nearest in time to one of them, on alternate sides.</summary>
    public IEnumerable<int> Around(int node)
    {
        for (var distance = 1; distance <= node || node + distance < Nodes.Length; distance++)
        {
            if (node + distance < Nodes.Length)
            {
                yield return node + distance;
            }

            if (distance <= node)
            {
                yield return node - distance;
            }
        }
    }
}
