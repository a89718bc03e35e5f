using System.Collections;
using Gsc.Text.Findings;

namespace Gsc.Scheduling.Core.Validation;

/// <summary>Named things, which compiled data refers to by position.</summary>
public sealed class Roster<T> : IReadOnlyList<T>
{
    private readonly string _noun;
    private readonly T[] _items;
    private readonly Func<T, string> _nameOf;
    private readonly Dictionary<string, int> _positions = [];

    /// <param name="noun">What to call one of them in an error.</param>
    public Roster(string noun, IEnumerable<T> items, Func<T, string> nameOf)
    {
        (_noun, _items, _nameOf) = (noun, [.. items], nameOf);
        foreach (var (position, item) in _items.Index())
        {
            _positions.TryAdd(nameOf(item), position);
        }
    }

    public int Count => _items.Length;

    public T this[int index] => _items[index];

    /// <summary>The same things in the same positions, each changed.</summary>
    public Roster<T> With(Func<T, int, T> change) => new(_noun, _items.Select(change), _nameOf);

    /// <summary>The position of a name, or -1.</summary>
    public int Find(string name) => _positions.GetValueOrDefault(name, -1);

    /// <summary>The position of a name, or -1 after reporting it as unknown.</summary>
    public int Require(string name, Place place, FindingList findings)
    {
        var position = Find(name);
        if (position < 0)
        {
            findings.Error(place, Unknown(name));
        }

        return position;
    }

    /// <summary>Says that a name is not here, and which is nearest.</summary>
    public string Unknown(string name) =>
        name == "" ? $"No {_noun} is named." : $"There is no {_noun} {Quote.Of(name)}.{Spelling.Hint(name, _positions.Keys)}";

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)_items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
