using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Search.Problems;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator;

/// <summary>
/// The plan that long walks start from. A walk moves each pass of a great fleet only a few times, and could not find
/// out by itself which satellites should have which antennas, but the prices tell.
/// </summary>
internal static class FirstPlan
{
    // Each round, a violation weighs more. So the satellites that fall short are served where it costs least.
    private static readonly double[] ViolationWeights = [0.02, 0.035, 0.06, 0.1, 0.15, 0.25, 0.4];

    /// <summary>The best of one sweep by end time, and of some rounds that rebuild every antenna.</summary>
    public static int[] Of(CandidateTable table, ContactBounds bounds, SatellitePrices prices)
    {
        var board = new ContactBoard(table);
        var (conflicts, appraisal) = (new Conflicts(table, board), new Appraisal(table, board, bounds.Contacts));
        var constructions = new Constructions(table, board, conflicts);
        var rebuild = new AntennaRebuild(table, board, conflicts, appraisal, prices);
        constructions.Sweep();
        var (best, leastEnergy) = (board.ToGenes(), appraisal.Energy);

        var random = new Rng();
        constructions.Restart();
        foreach (var weight in ViolationWeights)
        {
            for (var antenna = 0; antenna < table.Antennas.Length; antenna++)
            {
                rebuild.RebuildWhole(antenna, new Taste(weight, PriceShare: 0.9, Noise: 0.01), random);
            }

            board.Keep();
            if (appraisal.Energy < leastEnergy)
            {
                (best, leastEnergy) = (board.ToGenes(), appraisal.Energy);
            }

            if (board.Violations <= bounds.Violations)
            {
                break;
            }
        }

        return best;
    }
}
