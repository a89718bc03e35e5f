using Gsc.Scheduling.Core.Parallelism;
using Gsc.Scheduling.Core.Relaxations;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;

namespace Gsc.Scheduling.Kinds.ContactPlans.Accelerator.Pricing;

/// <summary>
/// What the walks keep of the relaxation, in the bytes that a run stores: one for the price of each satellite's day, and then
/// a bit for each candidate, by rank, that tells whether it is promising. With no bytes, all are, and no day has a price.
/// </summary>
internal readonly struct Guidance(CandidateTable table, byte[] bytes)
{
    /// <summary>A price of one contact, as a whole number. Prices are kept within one contact of zero.</summary>
    public const float PriceScale = 100;

    private readonly int _dayCount = table.Surroundings.Days.Length;

    /// <summary>Room for a table's, in which no candidate is promising yet.</summary>
    public static byte[] Blank(CandidateTable table) => new byte[table.Surroundings.Days.Length + (table.All.Length / 8) + 1];

    /// <summary>Notes the candidates that are promising by some prices, and the prices of their days.</summary>
    public void Add(ContactPacking packing, DualSolution dual, float promisingLoss, Cores cores)
    {
        foreach (var column in cores.Where(packing.Problem.ColumnCount, column => dual.ReducedWorth(column) > -promisingLoss))
        {
            ref readonly var candidate = ref table.All[packing.PositionOf(column)];
            var price = Math.Clamp(-dual.PriceOf(column, ContactPacking.DayRows), -1, 1);
            bytes[table.SatelliteDayOf(candidate)] = (byte)(sbyte)MathF.Round(price * PriceScale);
            bytes[_dayCount + (candidate.Rank / 8)] |= (byte)(1 << (candidate.Rank % 8));
        }
    }

    /// <summary>See <see cref="DayTerms.Price"/>. It is in <see cref="PriceScale"/>.</summary>
    public int PriceOf(int satelliteDay) => bytes.Length == 0 ? 0 : (sbyte)bytes[satelliteDay];

    public bool IsPromising(int rank) => bytes.Length == 0 || ((bytes[_dayCount + (rank >> 3)] >> (rank & 7)) & 1) != 0;
}
