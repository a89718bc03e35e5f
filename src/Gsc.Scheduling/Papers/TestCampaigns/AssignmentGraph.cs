namespace Gsc.Scheduling.Papers.TestCampaigns;

/// <summary>What ants walk on: a node for every booked assignment of every job, in order of time.</summary>
internal sealed class AssignmentGraph(AssignmentTable assignments)
{
    public AssignmentTable Table => assignments;

    public (int Job, int Choice)[] Nodes { get; } =
    [
        .. Enumerable.Range(0, assignments.JobCount)
            .SelectMany(job => Enumerable.Range(0, assignments.ChoicesOf(job)), (job, choice) => (job, choice))
            .Where(node => assignments.AssignmentOf(node.job, node.choice).IsBooked)
            .OrderBy(node => assignments.AssignmentOf(node.job, node.choice).Start),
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
