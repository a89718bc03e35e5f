namespace Gsc.Orbits.Ephemerides;

/// <summary>
/// Between UTC and atomic time. Both are counted as Unix time is, from their own clock's 1970, so TAI is ahead by the leap
/// seconds. An ephemeris is held in TAI, in which a satellite moves smoothly.
/// </summary>
internal static class TimeScales
{
    public const double TaiMinusGps = 19;
    public const double TtMinusTai = 32.184;

    private const int TaiMinusUtcIn1972 = 10;

    // The months that began with a leap second, from the IERS's Bulletin C.
    private static readonly long[] Leaps =
    [
        .. new[]
        {
            197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207, 198307, 198507, 198801,
            199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601, 200901, 201207, 201507, 201701,
        }.Select(month => new DateTimeOffset(month / 100, month % 100, 1, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds()),
    ];

    public static double TaiOf(double utc) => utc + TaiMinusUtcAt(utc);

    public static double UtcOf(double tai) => tai - TaiMinusUtcAt(tai - TaiMinusUtcAt(tai));

    private static int TaiMinusUtcAt(double utc)
    {
        var leaps = Leaps.Length;
        while (leaps > 0 && Leaps[leaps - 1] > utc)
        {
            leaps--;
        }

        return TaiMinusUtcIn1972 + leaps;
    }
}
