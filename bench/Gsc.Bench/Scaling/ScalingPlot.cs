using System.Xml.Linq;

namespace Gsc.Bench.Scaling;

/// <summary>A bar for each number of islands: solid where it is measured, and hatched where it is projected.</summary>
internal static class ScalingPlot
{
    private const int Width = 640;
    private const int Margin = 20;
    private const int BarsLeft = 100;
    private const int BarsTop = 68;
    private const int LongestBar = 380;
    private const int BarHeight = 20;
    private const int RowHeight = 30;
    private const int KeySize = 12;
    private const int KeyRowHeight = 20;
    private const int Gap = 8;

    // The picture has a ground of its own, so it is legible even on a page whose theme is not the browser's.
    private const string Style = """
        svg { --ground: #fff; --edge: #d1d9e0; --ink: #1f2328; --faint: #59636e; --bar: #0969da }
        @media (prefers-color-scheme: dark) {
          svg { --ground: #0d1117; --edge: #3d444d; --ink: #f0f6fc; --faint: #9198a1; --bar: #4493f8 }
        }
        text { font: 14px system-ui, sans-serif; fill: var(--ink); dominant-baseline: central }
        .heading { font-size: 16px; font-weight: 600 }
        .note { font-size: 13px; fill: var(--faint) }
        .row { text-anchor: end }
        .ground { fill: var(--ground); stroke: var(--edge) }
        .measured { fill: var(--bar); stroke: var(--bar) }
        .projected { fill: url(#hatch); stroke: var(--bar) }
        .stripe { fill: var(--bar) }
        """;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static XElement Draw(string heading, IReadOnlyList<ScalingPoint> points)
    {
        var keyTop = BarsTop + (points.Count * RowHeight) + Gap;
        var height = keyTop + KeyRowHeight + KeySize + Margin;
        return Element(
            "svg",
            [("viewBox", $"0 0 {Width} {height}"), ("width", Width), ("role", "img"), ("aria-labelledby", "title desc")],
            Element("title", [("id", "title")], heading),
            Element("desc", [("id", "desc")], string.Join(' ', points.Select(Describe))),
            Element("style", [], Style),
            Hatch(),
            Box("ground", 0.5, 0.5, Width - 1, height - 1),
            Text("heading", Margin, Margin + Gap, heading),
            Text("note", Margin, Margin + Gap + KeyRowHeight, "One island on each core. Shorter is better."),
            points.Select((point, row) => Bar(point, BarsTop + (row * RowHeight), points)),
            Key("measured", keyTop, "Measured on silo processes with Redis"),
            Key("projected", keyTop + KeyRowHeight, "Projected: the slowest island of each epoch, plus measured coordination"));
    }

    private static string Source(ScalingPoint point) => point.IsMeasured ? "measured" : "projected";

    private static string Cores(ScalingPoint point) => point.Islands == 1 ? "1 core" : $"{point.Islands} cores";

    private static string Describe(ScalingPoint point) => $"{Cores(point)}: {point.Seconds:F1} seconds, {Source(point)}.";

    private static XElement Hatch() => Element(
        "pattern",
        [("id", "hatch"), ("width", 5), ("height", 5), ("patternUnits", "userSpaceOnUse"), ("patternTransform", "rotate(45)")],
        Box("stripe", 0, 0, 1.5, 5));

    private static XElement[] Bar(ScalingPoint point, int top, IReadOnlyList<ScalingPoint> all)
    {
        var (length, middle) = (Math.Round(LongestBar * point.Seconds / all.Max(other => other.Seconds)), top + (BarHeight / 2));
        var gain = point == all[0] ? "" : $", {all[0].Seconds / point.Seconds:F1}× as fast";
        return
        [
            Text("row", BarsLeft - Gap, middle, Cores(point)),
            Box(Source(point), BarsLeft + 0.5, top + 0.5, length, BarHeight),
            Text("value", BarsLeft + length + Gap, middle, $"{point.Seconds:F1} s{gain}"),
        ];
    }

    private static XElement[] Key(string style, int top, string meaning) =>
    [
        Box(style, Margin + 0.5, top + 0.5, KeySize, KeySize),
        Text("note", Margin + KeySize + Gap, top + (KeySize / 2), meaning),
    ];

    private static XElement Box(string style, double x, double y, double width, double height) =>
        Element("rect", [("class", style), ("x", x), ("y", y), ("width", width), ("height", height)]);

    private static XElement Text(string style, double x, double y, string text) =>
        Element("text", [("class", style), ("x", x), ("y", y)], text);

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);
}
