using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Moves;

/// <summary>How a rebuild judges a pass.</summary>
/// <param name="PerViolation">
/// What mending one is worth, in contacts. Null puts it before all else, so that a needy satellite gets any pass at any cost.
/// </param>
/// <param name="PriceShare">How much of a satellite's price counts: below 1, so that any contact is worth more than none.</param>
/// <param name="Noise">The width of the random amount that is added to each pass's gain.</param>
internal readonly record struct RebuildWeights(double? PerViolation, double PriceShare, double Noise);

/// <summary>
/// Clears a stretch of one antenna, and books the best sequence of passes there by dynamic programming. On a busy antenna
/// the idle seconds lie scattered, and only a new sequence gathers enough of them for one more contact.
/// </summary>
internal sealed class AntennaRebuild(CandidateTable table, ContactBoard board, Conflicts conflicts, ContactEvaluator evaluator)
{
    private const int MostCandidates = 8192;

    // For each candidate of the stretch: the best gain from it on, and where to go on if it is booked, or else -1.
    private readonly ContactGain[] _best = new ContactGain[Math.Min(MostCandidates, table.All.Length) + 1];
    private readonly int[] _next = new int[Math.Min(MostCandidates, table.All.Length)];

    /// <summary>Clears up to so many contacts from a position on, stopping at a pin.</summary>
    public void Rebuild(int antenna, int position, int contacts, RebuildWeights weights, Rng random)
    {
        var (run, booked) = (table.Antennas[antenna].Candidates, board.LaneOf(antenna));
        var before = booked.Last(run.From, position);
        var from = Math.Max(before < 0 ? run.From : before + 1, position - (MostCandidates / 2));
        var limit = Math.Min(run.To, from + MostCandidates);
        var after = booked.First(position, run.To);
        for (; after >= 0 && after < limit && contacts > 0 && !table.All[after].IsFixed; contacts--)
        {
            board.Change(after, Link.None);
            after = booked.First(after, run.To);
        }

        var stretch = new PositionRange(from, after < 0 ? limit : Math.Min(after, limit));
        Plan(antenna, stretch, before, after, weights, random);
        Book(antenna, stretch);
    }

    private void Plan(int antenna, PositionRange stretch, int before, int after, RebuildWeights weights, Rng random)
    {
        var all = table.All.AsSpan(stretch.From, stretch.Count);
        var follower = stretch.Count;
        _best[stretch.Count] = default;
        for (var i = stretch.Count - 1; i >= 0; i--)
        {
            var position = stretch.From + i;
            (_best[i], _next[i]) = (_best[i + 1], -1);
            if (!conflicts.SuitsSatellite(all[i]) || board.IsBooked(position) || !table.IsEligible(position, antenna)
                || (before >= 0 && table.Clash(antenna, before, position))
                || (after >= 0 && table.Clash(antenna, position, after)))
            {
                continue;
            }

            follower = Follower(antenna, stretch, i, follower);
            var price = weights.PriceShare * evaluator.PerContact * table.TermsOf(all[i]).Price;
            var noise = weights.Noise * (random.NextDouble() - 0.5);
            var gain = evaluator.Gain(all[i], antenna, weights.PerViolation).Plus(price).Plus(noise) + _best[follower];
            if (gain.Beats(_best[i]))
            {
                (_best[i], _next[i]) = (gain, follower);
            }
        }
    }

    /// <summary>The first candidate that can follow one, by a search from the last one's, which is near.</summary>
    private int Follower(int antenna, PositionRange stretch, int index, int guess)
    {
        var all = table.All.AsSpan(stretch.From, stretch.Count);
        var free = all[index].End + table.Antennas[antenna].TurnaroundSeconds;
        while (all[guess - 1].Start >= free)
        {
            guess--;
        }

        while (guess < stretch.Count && table.Clash(antenna, stretch.From + index, stretch.From + guess))
        {
            guess++;
        }

        return guess;
    }

    // The sequence may hold a satellite twice, or a turn that is too long, so each pass is checked again.
    private void Book(int antenna, PositionRange stretch)
    {
        for (var i = 0; i < stretch.Count;)
        {
            var position = stretch.From + i;
            var isBooked = _next[i] >= 0
                && conflicts.SuitsSatellite(table.All[position]) && conflicts.SuitsAntenna(position, antenna);
            if (isBooked)
            {
                board.Change(position, antenna);
            }

            i = isBooked ? _next[i] : i + 1;
        }
    }
}
