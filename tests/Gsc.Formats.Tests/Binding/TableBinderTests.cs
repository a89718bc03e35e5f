using ClosedXML.Excel;
using Gsc.Formats.Binding;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Formats.Tests.Binding;

public sealed class TableBinderTests
{
    private const string Requests = """
        Request ID,Satellite,Duration (h),Needs,Antennas,Window start,Window end
        r1,A,1.5,S; X,d1,2024-10-01 01:00,2024-10-01 05:00
        r2,B,30m,,,,
        r1,,1.5,,d1;d2,2024-10-02 01:00,2024-10-02 05:00
        """;

    [Fact]
    public void Rows_with_one_id_are_the_windows_of_one_request()
    {
        var inline = new Upload("""
            taskRequests:
              requests:
                - id: r1
                  satellite: A
                  duration: 90m
                  needs: [S, X]
                  windows:
                    - { antennas: [d1], start: 2024-10-01T01:00:00Z, end: 2024-10-01T05:00:00Z }
                    - { antennas: [d1, d2], start: 2024-10-02T01:00:00Z, end: 2024-10-02T05:00:00Z }
                - { id: r2, satellite: B, duration: 30m }
            """);

        Assert.Equal(inline.File.Scenario, new Upload("taskRequests: { requests: r.csv }", ("r.csv", Requests)).File.Scenario);
        Assert.Equal(inline.File.Scenario, new Upload("taskRequests: r.csv", ("r.csv", Requests)).File.Scenario);
    }

    [Theory]
    [InlineData("taskRequests.requests[1].id", "r.csv:3: id")]
    [InlineData("taskRequests.requests[0].windows[1].antennas[1]", "r.csv:4: antennas[1]")]
    [InlineData("taskRequests.requests[0].windows[1]", "r.csv:4")]
    [InlineData("taskRequests.requests", "s.yaml:2: taskRequests.requests")]
    [InlineData("search.seed", "s.yaml: search.seed")]
    public void A_field_of_the_message_is_found_in_its_row(string path, string place) =>
        Assert.Equal(
            place, $"{new Upload("taskRequests:\n  requests: r.csv", ("r.csv", Requests)).File.Sources.Locate(new Place(path))}");

    [Fact]
    public void Rows_with_one_id_must_agree()
    {
        var findings = new FindingList();
        TableBinder.Read(Upload.Text("r.csv", Requests.Replace("r1,,1.5", "r1,,2")), TaskRequest.Descriptor, findings);

        Assert.StartsWith(
            "r.csv:4: duration: '2' differs from line 2, which has the same id, 'r1'.", $"{Assert.Single(findings.All)}");
    }

    [Fact]
    public void A_repeated_name_with_nothing_to_add_is_refused_by_its_row() => Assert.StartsWith(
        "sites.csv:3: name: 'redu' is used twice.",
        new Upload(Upload.Head + "sites: sites.csv", ("sites.csv", "name,lat\nredu,1\nredu,1\n")).Errors()[0]);

    [Fact]
    public void The_validator_names_a_row_of_the_pass_table_and_a_bad_cell_is_reported_once()
    {
        var passes = Upload.Passes + "\nA,redu,2024-10-02T03:00:00Z,2024-10-02T01:00:00Z\nA,redu,noon,2024-10-02T01:00:00Z\n";

        Assert.Collection(
            new Upload(Upload.Head + "sites: [{ name: redu }]", ("passes.csv", passes)).Errors(),
            error => Assert.StartsWith("passes.csv:4: end: The end", error),
            error => Assert.StartsWith("passes.csv:5: start: 'noon' is not a time.", error));
    }

    [Fact]
    public void A_failed_formula_is_an_error_and_not_an_empty_cell()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        sheet.Cell("A1").InsertData(new object[][] { ["id", "profit"], ["r1", 0] });
        sheet.Cell("B2").Value = XLError.DivisionByZero;
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);

        var findings = new FindingList();
        TableBinder.Read(new SourceFile("r.xlsx", saved.ToArray()), TaskRequest.Descriptor, findings);

        Assert.StartsWith("r.xlsx:2: profit: '#DIV/0!' is not a number", $"{Assert.Single(findings.All)}");
    }

    [Fact]
    public void A_workbook_gives_what_its_CSV_does()
    {
        using var workbook = new XLWorkbook();
        workbook.AddWorksheet("Notes").Cell("A1").Value = "Satellite";
        var sheet = workbook.AddWorksheet("Quotas");
        sheet.Cell("B1").Value = "October's quotas";
        sheet.Cell("B3").InsertData(new object[][]
        {
            ["Satellite", "Start", "End", "Duration"],
            [25544, new DateTime(2024, 10, 1, 0, 0, 1), "2024-10-02", TimeSpan.FromHours(26)],
            ["B", new DateTime(2024, 10, 1), new DateTime(2024, 10, 2), 15.0 / 1440],
        });
        sheet.Cell("E5").Style.DateFormat.Format = "h:mm";
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);

        var csv = Upload.Text(
            "q.csv", "satellite,start,end,duration\n25544,2024-10-01T00:00:01Z,2024-10-02,26h\nB,2024-10-01,2024-10-02,15m");
        var rows = TableBinder.Read(new SourceFile("q.xlsx", saved.ToArray()), LinkQuota.Descriptor, new FindingList());

        var fromCsv = TableBinder.Read(csv, LinkQuota.Descriptor, new FindingList());
        Assert.Equal(fromCsv.Select(row => row.Message), rows.Select(row => row.Message));
        Assert.Equal([4, 5], rows.Select(row => row.Line));
    }
}
