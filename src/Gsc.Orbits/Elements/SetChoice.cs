using Gsc.Text.Values;

namespace Gsc.Orbits.Elements;

/// <summary>Which element sets suit a horizon.</summary>
public static class SetChoice
{
    /// <summary>One set for each object, in the file's order: that whose epoch is nearest, and of equals the last.</summary>
    public static List<ElementSet> NearestTo(UnixWindow horizon, IEnumerable<ElementSet> sets)
    {
        var chosen = new List<ElementSet>();
        var positions = new Dictionary<string, int>();
        foreach (var set in sets)
        {
            var identity = IdentityOf(set);
            if (positions.TryAdd(identity, chosen.Count))
            {
                chosen.Add(set);
                continue;
            }

            var rival = chosen[positions[identity]];
            var (nearer, farther) = AgeOf(set.Elements, horizon) <= AgeOf(rival.Elements, horizon) ? (set, rival) : (rival, set);
            chosen[positions[identity]] = nearer.Name == "" ? nearer with { Name = farther.Name } : nearer;
        }

        return chosen;
    }

    /// <summary>
    /// The same for all sets of one object. A number outlasts a renaming; without a real one, the name decides.
    /// </summary>
    public static string IdentityOf(ElementSet set) =>
        set.CatalogueNumber is { } number && !CatalogueNumbers.IsPlaceholder(number)
            ? number.ToString()
            : $"{set.CatalogueNumber} {set.Name}";

    /// <summary>From the epoch to the farther end of the horizon.</summary>
    public static TimeSpan AgeOf(OrbitalElements elements, UnixWindow horizon)
    {
        var (start, end) = (Times.FromUnixSeconds(horizon.Start), Times.FromUnixSeconds(horizon.End));
        return TimeSpan.FromTicks(Math.Max((end - elements.Epoch).Ticks, (elements.Epoch - start).Ticks));
    }

    /// <summary>The age past which a set is stale. Drag is the least predictable force, so low orbits age fastest.</summary>
    public static TimeSpan ShelfLifeOf(OrbitalElements elements) => TimeSpan.FromDays(elements.PerigeeHeightKm switch
    {
        < 600 => 7,
        < 2000 => 14,
        _ => 30,
    });
}
