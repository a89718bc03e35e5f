using System.Security.Cryptography;
using Google.Protobuf;
using Gsc.Scheduling.Core.Plans;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Replanning;

/// <summary>
/// Gives bookings ids that last through replans, so that a calendar updates its events and does not double them.
/// </summary>
/// <param name="respell">Copies a booking of the baseline, with its names as the plan's bookings spell them.</param>
public sealed class BookingIds(Scenario scenario, Func<Booking, Booking> respell)
{
    private readonly string _scope = ScopeOf(scenario);
    private readonly List<Booking> _baseline = [.. scenario.Baseline.Identified().Select(respell)];

    /// <summary>Copies of the bookings, each with an id of its own, for a plan that another program may have written.</summary>
    public static List<Booking> Completed(IEnumerable<Booking> bookings)
    {
        List<Booking> copies = [.. bookings.Select(booking => booking.Clone())];
        Complete(copies, [], WholeOf);
        return copies;
    }

    /// <summary>
    /// A booking that stays or moves inherits its id from the baseline. Any other gets one that the baseline never had. Each
    /// of the baseline's ids ends up in the plan, or among its changes as dropped, past, refused or failed.
    /// </summary>
    /// <param name="plan">The old bookings among its changes have their ids.</param>
    public void Assign(Plan plan)
    {
        var changes = plan.Changes ?? new Changes();
        var settled = changes.Dropped.Concat(changes.Failed).Concat(changes.Moved.Select(move => move.From))
            .Select(booking => booking.Id)
            .ToHashSet();
        var staying = _baseline.Where(IsInForce).Where(booking => !settled.Contains(booking.Id)).ToList();
        var unclaimed = staying.GroupBy(KeyOf).ToDictionary(same => same.Key, same => same.ToList());
        var moves = changes.Moved.ToLookup(move => (KeyOf(move.To), move.To.Start), move => move.From.Id);
        foreach (var booking in plan.Bookings)
        {
            booking.Id = moves[(KeyOf(booking), booking.Start)].FirstOrDefault() ?? Claim(booking);
        }

        Complete(plan.Bookings, [.. _baseline.Select(booking => booking.Id)], PurposeOf);
        FillIn(changes.Moved.Select(move => move.To).Concat(changes.Added), plan.Bookings);
        changes.Dropped.Add(staying.Where(booking => unclaimed[KeyOf(booking)].Contains(booking)));

        bool IsInForce(Booking booking) => !booking.IsVoid && booking.Start.Seconds >= scenario.Horizon.Start.Seconds;

        string Claim(Booking booking)
        {
            var alike = unclaimed.GetValueOrDefault(KeyOf(booking));
            var nearest = alike?.MinBy(other => Shift(booking, other));
            var isSame = nearest is not null && Shift(booking, nearest) <= LinkMatcher.ToleranceSeconds;
            return isSame && alike!.Remove(nearest!) ? nearest!.Id : "";
        }
    }

    // How hard the search tries, and from which plan, does not make it another scenario.
    private static string ScopeOf(Scenario scenario) =>
        Convert.ToHexString(SHA256.HashData(new Scenario(scenario) { Search = null, Baseline = null }.ToByteArray()));

    private static string WholeOf(Booking booking) =>
        $"{(booking.Satellite, booking.Antenna, booking.Task)}\n{booking.Start?.Seconds}";

    private static void Complete(IList<Booking> bookings, HashSet<string> taken, Func<Booking, string> identityOf)
    {
        var held = new HashSet<string>();
        var nameless = bookings.Where(booking => booking.Id == "" || !held.Add(booking.Id)).ToList();
        taken.UnionWith(held);
        foreach (var booking in nameless)
        {
            var hash = Hash(identityOf(booking));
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

    // The changes name their new bookings in outline. Each gets the id and the details of the one that it stands for.
    private static void FillIn(IEnumerable<Booking> outlines, IEnumerable<Booking> originals)
    {
        ILookup<object, Booking>? known = null;
        foreach (var outline in outlines)
        {
            known ??= originals.ToLookup(object (booking) => (KeyOf(booking), booking.Start));
            outline.MergeFrom(known[(KeyOf(outline), outline.Start)].FirstOrDefault());
        }
    }

    private static (string, string, string, string) KeyOf(Booking booking) =>
        (booking.Satellite, booking.Antenna, booking.Task, booking.Demand);

    private static long Shift(Booking a, Booking b) => Math.Abs(a.Start.Seconds - b.Start.Seconds);

    // A test or a request is the same one wherever it lies, even in a fresh plan. A contact has only its time.
    private string PurposeOf(Booking booking) =>
        $"{_scope}\n{booking.Demand}\n{booking.Satellite}\n{booking.Task}\n{(booking.Task == "" ? booking.Start.Seconds : 0)}";
}
