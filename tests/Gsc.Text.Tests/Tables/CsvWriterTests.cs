using Gsc.Text.Findings;
using Gsc.Text.Tables;

namespace Gsc.Text.Tests.Tables;

public sealed class CsvWriterTests
{
    [Theory]
    [InlineData("plain", "plain")]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-12.5", "-12.5")]
    [InlineData("'=1+1", "''=1+1")]
    [InlineData("'-5", "''-5")]
    [InlineData("'s-Hertogenbosch", "'s-Hertogenbosch")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("a, \"b\"\nc", "\"a, \"\"b\"\"\nc\"")]
    public void Text_never_becomes_a_formula_and_reads_back_as_typed(string text, string written)
    {
        using var output = new StringWriter();
        var csv = new CsvWriter(output);
        csv.Row("name");
        csv.Row(text);
        var table = Table.Open(output.ToString(), "t.csv", [new Column("name")], new FindingList());

        Assert.Equal($"name\n{written}\n", output.ToString());
        Assert.True(table.MoveNext());
        Assert.Equal(text, table.Text(0));
    }

    [Fact]
    public void Numbers_and_times_are_written_plainly()
    {
        using var output = new StringWriter();
        new CsvWriter(output).Number(-1.5).Number(null).Number(2, "F2").Time(1_727_740_800).EndRow();

        Assert.Equal("-1.5,,2.00,2024-10-01T00:00:00Z\n", output.ToString());
    }
}
