using Google.Protobuf;
using Gsc.Grains.Compute;

namespace Gsc.Grains.Storage;

/// <summary>
/// Messages by name, held in a grain's memory and stored as one field each. Changes that come while a write is under
/// way share the next one.
/// </summary>
internal sealed class StoredIndex<T>(StoredRecord record, MessageParser<T> parser)
    where T : class, IMessage<T>
{
    private readonly Turns _turns = new();
    private readonly HashSet<string> _unsaved = [];
    private Dictionary<string, T>? _entries;

    /// <summary>There once <see cref="LoadAsync"/> has returned.</summary>
    public IReadOnlyDictionary<string, T> Entries => _entries ?? throw new InvalidOperationException("The index is not loaded.");

    /// <summary>Does nothing where it is loaded already.</summary>
    public async Task LoadAsync()
    {
        using var turn = _entries is null ? await _turns.TakeAsync() : null;
        _entries ??= (await record.LoadAsync()).ToDictionary(field => field.Key, field => parser.ParseFrom(field.Value));
    }

    /// <param name="entry">Null removes it.</param>
    /// <param name="isDurable">Whether the change is worth a write.</param>
    public void Set(string name, T? entry, bool isDurable = true)
    {
        if (entry is null)
        {
            _entries!.Remove(name);
        }
        else
        {
            _entries![name] = entry;
        }

        if (isDurable)
        {
            _unsaved.Add(name);
        }
    }

    /// <summary>Returns once every durable change until now is stored. After a failure they are left for the next call.</summary>
    public async Task SaveAsync()
    {
        using var turn = await _turns.TakeAsync();
        var changes = _unsaved.Select(name => new StoredField(name, Entries.GetValueOrDefault(name)?.ToByteArray())).ToList();
        _unsaved.Clear();
        try
        {
            await (changes is [] ? Task.CompletedTask : record.WriteAsync(changes));
        }
        catch
        {
            _unsaved.UnionWith(changes.Select(change => change.Name));
            throw;
        }
    }
}
