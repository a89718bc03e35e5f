using Gsc.Grains.Catalogue;
using Gsc.Grains.Memory;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Grains.Campaigns;

/// <summary>Refuses a wrong request with a <see cref="BadInputException"/>, before it reaches a grain.</summary>
internal static class RequestChecks
{
    private const int LongestRequestId = 200;
    private const long MostEvaluations = 1_000_000_000_000_000;
    private const int LongestDays = 366;

    public static void Check(CampaignRequest request)
    {
        if (!Enum.IsDefined(request.Priority))
        {
            throw new BadInputException(
                new Place("priority"), $"{request.Priority} is no priority. Choose low, normal or urgent.");
        }
    }

    public static void Check(MemoryUse needed, MemoryUse capacity)
    {
        if (!needed.FitsIn(capacity))
        {
            var (wanted, had) = needed.TotalBytes > capacity.TotalBytes
                ? (needed.TotalBytes, capacity.TotalBytes)
                : (needed.HeapBytes, capacity.HeapBytes);
            throw new BadInputException(
                default,
                $"This scenario needs about {ByteSize.Format(wanted)} of memory, and {ByteSize.Format(had)} is there for "
                + "planning. Shorten the horizon, take fewer satellites or sites, or plan where there is more memory.");
        }
    }

    public static void Check(CampaignQuery query)
    {
        var findings = new FindingList();
        if (query.PageSize < 0)
        {
            findings.Error(
                new Place("pageSize"), $"{query.PageSize} is negative. Give 1 to {CampaignQuery.LargestPageSize}, or none.");
        }

        if (query.PageToken != "" && !Listing.IsToken(query.PageToken))
        {
            findings.Error(
                new Place("pageToken"), $"{Quote.Of(query.PageToken)} is no page token. Give the one of the page before.");
        }

        findings.ThrowIfErrors();
    }

    public static void Check(BudgetExtension extension)
    {
        var findings = new FindingList();
        if (extension is { HasEvaluations: true, Evaluations: < 1 or > MostEvaluations })
        {
            findings.Error(new Place("evaluations"), $"{extension.Evaluations} is out of range. Give 1 to {MostEvaluations:N0}.");
        }

        if (extension.TimeLimit is { } time && !IsInRange(time.Seconds, time.Nanos))
        {
            findings.Error(
                new Place("timeLimit"), $"{time.Seconds + (time.Nanos / 1e9)}s is out of range. Give 1ms to {LongestDays}d.");
        }

        if (extension.RequestId.Length > LongestRequestId)
        {
            findings.Error(
                new Place("requestId"), $"It has {extension.RequestId.Length} letters, and may have {LongestRequestId}.");
        }

        findings.ThrowIfErrors();

        static bool IsInRange(long seconds, int nanos) =>
            nanos is >= 0 and < 1_000_000_000 && seconds + (nanos / 1e9) is >= 0.001 and <= LongestDays * TimeSpan.SecondsPerDay;
    }
}
