using System.Security.Cryptography;
using System.Text;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Gsc.Grains.Errors;
using Gsc.Grains.Hosting;
using Gsc.Grains.Storage;
using Gsc.Text.Findings;

namespace Gsc.Grains.Catalogue;

/// <summary>The campaigns, or the sweeps: how one is named, and where the store's index has it.</summary>
/// <param name="noun">Such as "campaign".</param>
internal abstract class WorkCollection(string noun)
{
    /// <summary>Of a position: a time and an id, in hexadecimal, so that the order of texts is that of time.</summary>
    public const int PositionLength = 2 * IdLength;

    private const int IdLength = 16;

    private readonly string _prefix = $"{noun}s/";

    /// <summary>What has not ended, by the time of its creation.</summary>
    public IndexRange Open { get; } = IndexRange.Of($"open-{noun}s");

    /// <summary>The rest, by the time of its end.</summary>
    public IndexRange Ended { get; } = IndexRange.Of($"ended-{noun}s");

    /// <summary>The name that a request id leads to, which is why a retry finds its work. A fresh one for none.</summary>
    public string NameFor(string requestId) => _prefix + (requestId == ""
        ? RandomNumberGenerator.GetHexString(IdLength, lowercase: true)
        : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(requestId)))[..IdLength]);

    public string NameAt(string position) => _prefix + position[IdLength..PositionLength];

    /// <summary>The full name, from itself or from the id alone.</summary>
    /// <exception cref="NotFoundException">Nothing can be named so.</exception>
    public string Parse(string name)
    {
        var id = name.StartsWith(_prefix, StringComparison.Ordinal) ? name[_prefix.Length..] : name;
        return id.Length == IdLength && id.All(char.IsAsciiHexDigitLower) ? _prefix + id : throw NotFound(name);
    }

    public IndexRange EndedBefore(DateTime time) => Ended.Before(PositionOf(time, ""));

    public NotFoundException NotFound(string name) =>
        new($"There is no {noun} {Quote.Of(name)}. It may have been deleted, or have expired.");

    public QueueFullException QueueFull(int mostOpen) =>
        new($"The queue is full: {mostOpen} {noun}s are open. Try again once some have ended.");

    public abstract int MostOpen(ClusterOptions options);

    public abstract IWorkGrain GrainOf(IGrainFactory grains, string name);

    protected static string PositionOf(DateTime time, string id) => $"{time.Ticks:x16}{id}";
}

/// <typeparam name="T">The small message that says where one of them stands.</typeparam>
/// <param name="field">The value of its record that holds that message.</param>
internal abstract class WorkCollection<T>(string noun, string field, MessageParser<T> parser) : WorkCollection(noun)
    where T : class, IMessage<T>
{
    public StoredField Store(T status) => new(field, status.ToByteArray());

    /// <summary>Null where there is no such record.</summary>
    public async Task<T?> ReadAsync(StoredRecord record) =>
        await record.ReadAsync(field) is { } stored ? parser.ParseFrom(stored.Bytes) : null;

    /// <summary>All its entries in the index. They follow from the message alone, so a change knows which to remove.</summary>
    public string[] EntriesOf(T status)
    {
        var head = HeadOf(status);
        var id = head.Name[(head.Name.IndexOf('/') + 1)..];
        var position = PositionOf(head.CreateTime.ToDateTime(), id);
        var queue = head.EndTime is { } end ? Ended.Entry(PositionOf(end.ToDateTime(), id)) : Open.Entry(position);
        return [queue, .. ListingsOf(status, position)];
    }

    public abstract WorkHead HeadOf(T status);

    /// <summary>Marks a changed copy as the next in sequence, and gives it an end time if and only if it has ended.</summary>
    public abstract void Stamp(T status, Timestamp now);

    /// <summary>Its entries in the lists that users page through. Each tail begins with the position.</summary>
    protected abstract IEnumerable<string> ListingsOf(T status, string position);
}

/// <summary>What campaigns and sweeps have in common.</summary>
/// <param name="EndTime">Null while it is open.</param>
internal sealed record WorkHead(string Name, long Sequence, Timestamp CreateTime, Timestamp? EndTime, bool IsCancelRequested)
{
    public bool HasEnded => EndTime is not null;
}
