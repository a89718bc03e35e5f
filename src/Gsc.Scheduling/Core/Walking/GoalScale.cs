using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Ground;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Scheduling.Core.Walking;

/// <summary>A network's goals, with the unit of each score: what one typical booking changes it by. It is immutable.</summary>
public sealed class GoalScale
{
    // A typical booking counts as so much of a site, and where only fees are paid, of a fee.
    private const double SiteShare = 0.1;

    // So many openings tell a typical price well enough.
    private const int Sample = 1000;

    private readonly Dictionary<Score, double> _units = [];

    public GoalScale(Goals goals, OpeningTable table)
    {
        Goals = goals;
        foreach (var score in goals.Pursued)
        {
            var unit = score == Commitments.Changed || score == NetworkScores.Slots ? 1
                : score == NetworkScores.Sites ? SiteShare
                : score == NetworkScores.Cost ? TypicalCost(table)
                : score == NetworkScores.Risk ? Typical(table, (antenna, _, held) => antenna.ExpectedFaults(held, startUps: 1))
                : table.Models[score.Demand].UnitOf(score.Unqualified);
            _units[score] = unit > 0 ? unit : 1;
        }

        ReadsBill = goals.Pursued.Any(score => score.ReadsBill);
        MetersAll = goals.Pursued.Any(score => score.ReadsBill && score != NetworkScores.Cost && score != NetworkScores.Sites);
        WeighsSites = (ReadsBill && table.World.HasFees) || goals.Pursued.Contains(NetworkScores.Sites);
    }

    private GoalScale() => Goals = new Goals([], [], []);

    /// <summary>For a plan that follows no goal.</summary>
    public static GoalScale None { get; } = new();

    public Goals Goals { get; }

    public bool ReadsBill { get; }

    /// <summary>Whether slots count even where they are free.</summary>
    public bool MetersAll { get; }

    /// <summary>Whether it matters which sites are in use at all.</summary>
    public bool WeighsSites { get; }

    public double UnitOf(Score score) => _units[score];

    private static double TypicalCost(OpeningTable table)
    {
        var usage = Typical(table, (antenna, linkSeconds, heldSeconds) => antenna.Prices is var prices
            ? prices.PerBooking + (prices.PerMinute * linkSeconds / Seconds.PerMinute)
                + (Seconds.ToHours(heldSeconds) * Math.Max(prices.Hourly, prices.Daily / 24))
            : 0);
        var world = table.World;
        return usage > 0 ? usage : SiteShare * world.Sites.Average(site => site.Fee + world.Providers[site.Provider].Fee);
    }

    /// <param name="figureOf">Of a link on an antenna, given its seconds and those that it holds the antenna for.</param>
    private static double Typical(OpeningTable table, Func<GroundAntenna, int, int, double> figureOf) =>
        table.Openings.Where((_, i) => i % ((table.Openings.Length / Sample) + 1) == 0)
            .Select(opening => opening.Antennas.Zip(opening.Holds).Sum(held =>
            {
                var seconds = table.Models[opening.Demand].TypicalSeconds(opening);
                return figureOf(table.World.Antennas[held.First], seconds, seconds + held.Second.TurnaroundSeconds);
            }))
            .DefaultIfEmpty()
            .Average();
}
