namespace Gsc.Grains.Membership;

/// <summary>A silo's row in the membership table, as it is stored.</summary>
/// <param name="Suspicions">When each other silo voted it dead.</param>
internal sealed record MemberRow(
    string Address,
    string Name,
    string Host,
    int ClientPort,
    SiloStatus Status,
    DateTime StartTime,
    DateTime AliveTime,
    KeyValuePair<string, DateTime>[] Suspicions)
{
    public static MemberRow Of(MembershipEntry entry) => new(
        entry.SiloAddress.ToParsableString(),
        entry.SiloName,
        entry.HostName,
        entry.ProxyPort,
        entry.Status,
        entry.StartTime,
        entry.IAmAliveTime,
        [.. (entry.SuspectTimes ?? []).Select(vote => KeyValuePair.Create(vote.Item1.ToParsableString(), vote.Item2))]);

    public MembershipEntry ToEntry(DateTime heartbeat) => new()
    {
        SiloAddress = SiloAddress.FromParsableString(Address),
        SiloName = Name,
        HostName = Host,
        ProxyPort = ClientPort,
        Status = Status,
        StartTime = StartTime,
        IAmAliveTime = heartbeat > AliveTime ? heartbeat : AliveTime,
        SuspectTimes = [.. Suspicions.Select(vote => Tuple.Create(SiloAddress.FromParsableString(vote.Key), vote.Value))],
    };
}
