using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>
/// Gives bookings ids that last through replans, so that a calendar updates its events and does not double them.
/// </summary>
public static class BookingIds
{
    /// <summary>
    /// A booking that stays or moves inherits its id from the baseline. Any other gets one that the baseline never had.
    /// </summary>
    /// <param name="horizonStart">In Unix seconds. It keeps the same tests of next month from replacing this month's.</param>
    public static void Assign(Plan plan, IEnumerable<Booking> baseline, long horizonStart)
    {
        List<Booking> old = [.. baseline.Select(booking => booking.Clone())];
        var taken = new HashSet<string>();
        Complete(old, taken);

        var changes = plan.Changes ?? new Changes();
        var unclaimed = old.GroupBy(KeyOf).ToDictionary(same => same.Key, same => same.ToList());
        var moves = changes.Moved.ToLookup(move => (KeyOf(move.To), move.To.Start), move => move.From);
        foreach (var booking in plan.Bookings)
        {
            booking.Id = Claim(moves[(KeyOf(booking), booking.Start)].FirstOrDefault() ?? booking);
        }

        Complete(plan.Bookings, taken, horizonStart);
        Label(changes.Moved.Select(move => move.From).Concat(changes.Dropped), old);
        Label(changes.Moved.Select(move => move.To).Concat(changes.Added), plan.Bookings);

        string Claim(Booking booking)
        {
            var alike = unclaimed.GetValueOrDefault(KeyOf(booking));
            var nearest = alike?.MinBy(other => Shift(booking, other));
            var isSame = nearest is not null && Shift(booking, nearest) <= LinkMatcher.ToleranceSeconds;
            return isSame && alike!.Remove(nearest!) ? nearest!.Id : "";
        }
    }

    /// <summary>Copies of the bookings, each with an id of its own, for a plan that another program may have written.</summary>
    public static List<Booking> Completed(IEnumerable<Booking> bookings)
    {
        List<Booking> copies = [.. bookings.Select(booking => booking.Clone())];
        Complete(copies, []);
        return copies;
    }

    // A test or a request is the same one wherever it lies, even in a fresh plan. A contact has only its time.
    private static void Complete(IList<Booking> bookings, HashSet<string> taken, long horizonStart = 0)
    {
        var held = new HashSet<string>();
        var nameless = bookings.Where(booking => booking.Id == "" || !held.Add(booking.Id)).ToList();
        taken.UnionWith(held);
        foreach (var booking in nameless)
        {
            var time = booking.Task == "" ? booking.Start?.Seconds : horizonStart;
            var hash = Hash($"{booking.Satellite}\n{booking.Task}\n{time}");
            do
            {
                booking.Id = $"{hash++:x16}";
            }
            while (!taken.Add(booking.Id));
        }
    }

    // FNV-1a, which unlike a string's own hash code is the same in every process.
    private static ulong Hash(string text)
    {
        var hash = 14_695_981_039_346_656_037;
        foreach (var letter in text)
        {
            hash = (hash ^ letter) * 1_099_511_628_211;
        }

        return hash;
    }

    private static void Label(IEnumerable<Booking> copies, IEnumerable<Booking> originals)
    {
        ILookup<object, string>? ids = null;
        foreach (var copy in copies)
        {
            ids ??= originals.ToLookup(object (booking) => (KeyOf(booking), booking.Start), booking => booking.Id);
            copy.Id = ids[(KeyOf(copy), copy.Start)].FirstOrDefault(copy.Id);
        }
    }

    private static (string, string, string) KeyOf(Booking booking) => (booking.Satellite, booking.Antenna, booking.Task);

    private static long Shift(Booking a, Booking b) => Math.Abs(a.Start.Seconds - b.Start.Seconds);
}
