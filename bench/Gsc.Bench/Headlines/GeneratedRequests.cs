using Gsc.Text.Files;
using Gsc.Text.Tables;

namespace Gsc.Bench.Headlines;

/// <summary>The customers of the case <c>mixed-generated</c>. Each asks for one of up to three fixed times.</summary>
internal static class GeneratedRequests
{
    private const int Count = 900;
    private const int HorizonMinutes = 2 * 24 * 60;

    private static readonly long Start = new DateTimeOffset(2024, 9, 25, 0, 0, 0, TimeSpan.Zero).ToUnixTimeSeconds();
    private static readonly string[] Antennas = ["redu-1", "redu-2", "kiruna-1", "kiruna-2", "maspalomas-1", "maspalomas-2"];

    /// <summary>Writes the same table every time, beside the case.</summary>
    public static void Write() => AtomicFile.WriteText(Path.Combine(Paths.CaseFolder, "requests.csv"), output =>
    {
        var (csv, random) = (new CsvWriter(output), new Random(1));
        csv.Row("id", "profit", "duration (min)", "antennas", "start", "end");
        for (var request = 1; request <= Count; request++)
        {
            var (profit, minutes, windows) = (random.Next(1, 11), random.Next(10, 31), random.Next(1, 4));
            foreach (var antenna in random.GetItems(Antennas, windows))
            {
                var start = Start + (60 * random.Next(HorizonMinutes - minutes));
                csv.Text($"r{request}").Number(profit).Number(minutes).Text(antenna);
                csv.Time(start).Time(start + (60 * minutes)).EndRow();
            }
        }
    });
}
