using ClosedXML.Excel;
using Gsc.Cli.Tests.Cluster.Rig;

namespace Gsc.Cli.Tests.Exporting;

public sealed class ExportCommandTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public ExportCommandTests() => _folder.Write("result.json", """
        { "plans": [{}], "alternatives": [{ "bookings": [
          { "satellite": "Ørsted", "antenna": "a", "start": "2024-10-01T01:15:00Z", "end": "2024-10-01T02:00:00Z" }] }] }
        """);

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task Standard_output_gets_CSV_in_UTC_and_UTF8_wherever_it_runs()
    {
        var outcome = await ChildProcess.RunGscAsync(
            ["export", _folder.Root, "--plan", "2"], ("LC_ALL", "C"), ("TZ", "Asia/Tokyo"));

        Assert.EndsWith(
            "\nØrsted,a,,2024-10-01T01:15:00Z,2024-10-01T02:00:00Z,,,a,,2700,,,,,,,proposed,\n", outcome.Expect(0).Output);
    }

    [Fact]
    public async Task The_extension_chooses_the_format()
    {
        var outcome = await ChildProcess.RunGscAsync(
            ["export", _folder.Root, "--plan", "A1", "--out", _folder.PathOf("plan.ICS")]);

        Assert.Empty(outcome.Expect(0).Output);
        Assert.Contains("\r\nDTSTART:20241001T011500Z\r\n", File.ReadAllText(_folder.PathOf("plan.ICS")));
    }

    [Fact]
    public async Task A_provider_gets_its_own_bookings_and_a_cancellation_of_what_moved_to_another()
    {
        const string Times = """ "start": "2024-10-01T01:15:00Z", "end": "2024-10-01T02:00:00Z" """;
        const string Moved = $$"""{ "id": "moved", "satellite": "B", "antenna": "rival-dish", {{Times}} }""";
        _folder.Write("result.json", $$"""
            { "antennaSites": { "own-dish": "own-site", "rival-dish": "rival-site" },
              "siteProviders": { "own-site": "polar", "rival-site": "rival" },
              "plans": [{ "scores": { "rivalsToo": 9 },
                "costs": { "providers": [{ "name": "polar", "total": 4 }, { "name": "rival", "total": 5 }] },
                "bookings": [{ "id": "kept", "satellite": "A", "antenna": "own-dish", "cost": 4, {{Times}} }, {{Moved}}],
                "changes": { "moved": [
                  { "from": { "id": "moved", "satellite": "B", "antenna": "own-dish", {{Times}} }, "to": {{Moved}} }] } }] }
            """);
        string[] export = ["export", _folder.Root, "--provider", "polar"];

        var calendar = (await ChildProcess.RunGscAsync([.. export, "--format", "ics"])).Expect(0).Output;
        (await ChildProcess.RunGscAsync([.. export, "--out", _folder.PathOf("polar.xlsx")])).Expect(0);

        Assert.Equal(
            ["UID:kept@gsccluster", "STATUS:CONFIRMED", "UID:moved@gsccluster", "STATUS:CANCELLED"],
            calendar.Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Split(':')[0] is "UID" or "STATUS"));
        Assert.DoesNotContain("rival", calendar);
        using var workbook = new XLWorkbook(_folder.PathOf("polar.xlsx"));
        var cells = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(), (_, cell) => cell.GetString()).ToList();
        Assert.Contains("own-site", cells);
        Assert.DoesNotContain(cells, text => text.Contains("rival"));
    }

    [Theory]
    [InlineData("--provider", "polar", "--provider: No site in this result has a provider.")]
    [InlineData("--plan", "3", "--plan: There is no plan 3. The result has plan 1, and alternative A1.")]
    [InlineData("--format", "xls", "Did you mean 'xlsx'?")]
    public async Task A_wrong_option_is_named_and_the_old_file_stays(string option, string value, string error)
    {
        var file = _folder.Write("plan.csv", "old");
        var outcome = await ChildProcess.RunGscAsync(["export", _folder.Root, option, value, "--out", file]);

        Assert.Contains(error, outcome.Expect(2).Errors);
        Assert.Equal("old", File.ReadAllText(file));
    }
}
