using Gsc.Learning.Tensors;

namespace Gsc.Learning.Assigning;

/// <summary>
/// What a network is shown of a board. Each figure is a ratio, bounded and near zero in a usual case, whatever the scenario's
/// size or units. A policy is good only for the features that it was trained on, so a change here is a new file format.
/// </summary>
internal static class Features
{
    public const int FixedCount = 5;
    public const int ChangingCount = 10;
    public const int AntennaCount = 4;

    private const double Ceiling = 4;
    private const double NegligibleWorth = 0.05;

    /// <summary>For the encoder: each offer's times, as in the paper, and its contention at the start.</summary>
    public static Matrix OfAllOffers(Tape tape, Board board)
    {
        var offers = board.Graph.Offers;
        var features = tape.Constant(offers.Length, FixedCount + ChangingCount);
        double first = offers.Min(offer => offer.Opening.Window.Start);
        var span = offers.Max(offer => offer.Opening.Window.End) - first;
        var meanSeconds = offers.Average(offer => offer.Seconds);
        foreach (var (number, offer) in offers.Index())
        {
            ReadOnlySpan<double> times =
            [
                ((offer.Opening.Window.Start - first) / span) - 0.5,
                ((offer.Opening.Window.End - first) / span) - 0.5,
                Centred(Share(offer.Seconds, meanSeconds)),
                Centred(Share(offer.Opening.Holds[0].TurnaroundSeconds, offer.Seconds)),
                Share(offer.PlaySeconds, offer.Seconds),
            ];
            times.CopyTo(features.Row(number));
            if (board.Contention.IsOpen(number))
            {
                Describe(board, number, features.Row(number)[FixedCount..]);
            }
        }

        return features;
    }

    /// <summary>For the task decoder: the contention of some open offers, as it now stands.</summary>
    public static Matrix OfOffers(Tape tape, Board board, ReadOnlySpan<int> offers)
    {
        var features = tape.Constant(offers.Length, ChangingCount);
        for (var i = 0; i < offers.Length; i++)
        {
            Describe(board, offers[i], features.Row(i));
        }

        return features;
    }

    /// <summary>For the antenna decoder: how much each queue has left, and the best that it holds by three measures.</summary>
    public static Matrix OfAntennas(Tape tape, Board board)
    {
        var features = tape.Constant(board.Queues.Count, AntennaCount);
        var contention = board.Contention;
        for (var i = 0; i < board.Queues.Count; i++)
        {
            var (chance, stake, lead) = (0.0, 0.0, double.MinValue);
            foreach (var offer in board.Queues[i].Shortlist)
            {
                chance = Math.Max(chance, contention.Chance(offer));
                stake = Math.Max(stake, contention.Stake(offer));
                lead = Math.Max(lead, contention.Stake(offer) - contention.Pressure(offer));
            }

            ReadOnlySpan<double> row = [Centred(board.Queues[i].OpenShare), Centred(chance), Soft(stake) - 1, Soft(lead)];
            row.CopyTo(features.Row(i));
        }

        return features;
    }

    private static void Describe(Board board, int offer, Span<double> features)
    {
        var contention = board.Contention;
        var (crowd, threat, greatestThreat) = (0.0, 0.0, 0.0);
        foreach (var (rival, clash) in board.Graph.Rivals[offer])
        {
            if (contention.IsOpen(rival))
            {
                var loss = clash * contention.Stake(rival);
                crowd += clash;
                threat += loss * contention.Chance(rival);
                greatestThreat = Math.Max(greatestThreat, loss);
            }
        }

        var stake = contention.Stake(offer);
        ReadOnlySpan<double> row =
        [
            (2 * Soft(board.Graph.Offers[offer].Worth)) - 1.5,
            Centred(1.0 / contention.Alternatives(offer)),
            Centred(contention.Need(offer)),
            (2 * Soft(stake)) - 1,
            (2 * Soft(contention.Pressure(offer))) - 1.5,
            2 * Centred(contention.Chance(offer)),
            Soft(crowd) - 1,
            (3 * Soft(threat)) - 1,
            (2 * Soft(greatestThreat)) - 1,
            2 * Centred(Share(stake + NegligibleWorth, threat)),
        ];
        row.CopyTo(features);
    }

    private static double Share(double part, double rest) => part / (part + rest);

    private static double Centred(double share) => (2 * share) - 1;

    /// <summary>Near the value itself while that is small, and never beyond the ceiling.</summary>
    private static double Soft(double value) => Ceiling * value / (Ceiling + Math.Abs(value));
}
