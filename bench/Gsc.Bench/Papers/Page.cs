using System.Text;

namespace Gsc.Bench.Papers;

/// <summary>A page of Markdown in the making.</summary>
internal sealed class Page
{
    private readonly StringBuilder _text = new();

    public static string Number(double value, string format = "0.###") =>
        double.IsNaN(value) ? "no plan" : value.ToString(format);

    public void Paragraph(string text) => _text.Append(_text.Length > 0 ? "\n" : "").Append(text).Append('\n');

    public void Table(string[] headings, params IEnumerable<string[]> rows) => Paragraph(string.Join('\n', rows
        .Prepend(Array.ConvertAll(headings, _ => "---"))
        .Prepend(headings)
        .Select(cells => $"| {string.Join(" | ", cells)} |")));

    /// <summary>Each verdict follows from this run's figures.</summary>
    public void Findings(params IEnumerable<(string Claim, bool Holds)> findings) => Table(
        ["The paper's finding", "Here"],
        findings.Select(finding => new[] { finding.Claim, finding.Holds ? "reproduces" : "**does not reproduce**" }));

    public override string ToString() => _text.ToString();
}
