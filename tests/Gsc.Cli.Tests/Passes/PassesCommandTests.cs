using System.CommandLine;
using System.Text;
using Gsc.Cli.Passes;

namespace Gsc.Cli.Tests.Passes;

public sealed class PassesCommandTests : IDisposable
{
    private const string Ground = """
        horizon: { start: 2024-10-01T01:00:00Z, end: 2024-10-02T00:00:00Z }
        sites: [{ name: svalbard, latitudeDeg: 78.2, longitudeDeg: 15.4 }, { name: quito, latitudeDeg: 0, longitudeDeg: -78.5 }]

        """;

    private readonly ScratchFolder _folder = new();

    [Fact]
    public async Task The_table_is_in_order_of_start_and_reads_back_as_itself()
    {
        var predicted = await RunAsync(_folder.Write("fleet.yaml", Ground + """
            constellations:
              - { name: "=low", walker: { satellites: 6, planes: 3, inclinationDeg: 98, altitudeKm: 550 } }
              - { name: high, walker: { satellites: 3, planes: 1, inclinationDeg: 0, altitudeKm: 35786 } }
            """));
        File.Move(_folder.PathOf("passes.csv"), _folder.PathOf("given.csv"));

        var again = await RunAsync(_folder.Write("table.yaml", Ground + "passes: given.csv"));

        var starts = predicted.Skip(1).Select(row => row.Split(',')[2]).ToList();
        Assert.InRange(starts.Count, 80, 200);
        Assert.Equal(starts.Order(StringComparer.Ordinal), starts);
        Assert.Equal(predicted.Order(StringComparer.Ordinal), again.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task An_element_file_may_be_UTF_16()
    {
        const string Set = "OBJECT_NAME,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,ARG_OF_PERICENTER,"
            + "MEAN_ANOMALY,BSTAR\r\nSONDE Ä,2024-10-01T00:00:00,15,0,98,0,0,0,0\r\n";
        await File.WriteAllTextAsync(_folder.PathOf("sets"), Set, Encoding.Unicode, TestContext.Current.CancellationToken);

        var rows = await RunAsync(_folder.Write("fleet.yaml", Ground + "constellations: [{ name: fleet, elements: sets }]"));

        Assert.StartsWith("SONDE Ä,", rows[1]);
    }

    [Fact]
    public async Task Mixed_orbits_agree_with_an_independent_table_to_the_second()
    {
        static IEnumerable<string> Ends(IEnumerable<string> rows) =>
            rows.Select(row => row.Split(','))
                .Select(row => $"{row[0]} {row[1]} {row[2]} {row[4]}").Order(StringComparer.Ordinal);

        var rows = await RunAsync(PublicData.PathOrSkip("cases/passes-mixed-orbits.json"));

        Assert.Equal(Ends(File.ReadLines(PublicData.PathOrSkip("cases/passes-mixed-orbits.passes.csv"))), Ends(rows));
    }

    public void Dispose() => _folder.Dispose();

    private async Task<string[]> RunAsync(string scenario)
    {
        var (table, cancellation) = (_folder.PathOf("passes.csv"), TestContext.Current.CancellationToken);
        var configuration =
            new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null };

        Assert.Equal(0, await PassesCommand.Create().Parse([scenario, "--out", table]).InvokeAsync(configuration, cancellation));
        return await File.ReadAllLinesAsync(table, cancellation);
    }
}
