using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Passes;
using Gsc.Scheduling.Planning;
using Gsc.V1;

namespace Gsc.Cli.Tests.Passes;

public sealed class PassTableWriterTests
{
    private const string Times = "2024-10-01T00:01:00Z,2024-10-01T00:02:00Z,2024-10-01T00:03:00Z";

    [Theory]
    [InlineData(5.0004, 0.05, "5.000,0.05")]
    [InlineData(89.9996, 359.99, "90.000,359.99")]
    [InlineData(-0.25, -10, "-0.250,-10.00")]
    [InlineData(-0.0001, 0, "0.000,0.00")]
    public void Angles_have_fixed_decimals_and_unknown_ones_are_empty(double elevationDeg, double azimuthDeg, string cells) =>
        Assert.Equal(
            $"A,redu,{Times},{cells},,",
            LinesOf(new Pass { Satellite = "A", PeakElevationDeg = elevationDeg, StartAzimuthDeg = azimuthDeg })[1]);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("SAT, \"ONE\"", "\"SAT, \"\"ONE\"\"\"")]
    public void A_name_stays_one_cell_of_text(string name, string cell) =>
        Assert.StartsWith($"{cell},redu,", LinesOf(new Pass { Satellite = name })[1]);

    [Fact]
    public void A_table_s_own_sharing_columns_are_kept()
    {
        var lines = LinesOf(new Pass { Satellite = "A", Priority = 2, Antenna = "redu-1" });

        Assert.EndsWith("endAzimuthDeg,priority,antenna", lines[0]);
        Assert.Equal($"A,redu,{Times},,,,,2,redu-1", lines[1]);
    }

    [Fact]
    public void A_peak_that_the_table_does_not_give_stays_empty() => Assert.Equal(
        "A,redu,2024-10-01T00:01:00Z,,2024-10-01T00:03:00Z,,,,", LinesOf(new Pass { Satellite = "A" }, hasPeak: false)[1]);

    private static Timestamp At(int minutes) =>
        Timestamp.FromDateTime(new DateTime(2024, 10, 1, 0, minutes, 0, DateTimeKind.Utc));

    private static string[] LinesOf(Pass pass, bool hasPeak = true)
    {
        var row = new Pass(pass) { Site = "redu", Start = At(1), Peak = hasPeak ? At(2) : null, End = At(3) };
        var scenario = ScenarioValidator.ValidateForPasses(new Scenario
        {
            Horizon = new Interval { Start = At(0), End = At(9) },
            Sites = { new Site { Name = "redu", Antennas = { new Antenna { Name = "redu-1" } } } },
            Passes = new PassTable { Rows = { row } },
        });
        using var output = new StringWriter();
        var table = new PassTableWriter(scenario, output);
        table.WriteHeader();
        table.WriteRows(scenario.GivenPasses!.All);
        return output.ToString().Split('\n');
    }
}
