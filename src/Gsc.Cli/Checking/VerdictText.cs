using Gsc.Cli.Display;
using Gsc.V1;

namespace Gsc.Cli.Checking;

/// <summary>A verdict for people: each broken rule, then a table of scores.</summary>
internal static class VerdictText
{
    /// <param name="lines">Where the plan came from a table, the line of each of its bookings.</param>
    /// <param name="unitOf">Of a score, by its name. It may be empty.</param>
    public static void Write(
        Verdict verdict, IReadOnlyList<int>? lines, Func<string, string> unitOf, TextWriter output, Terminal terminal)
    {
        var page = new Page(output, terminal);
        if (verdict.Plans.Count == 0)
        {
            output.WriteLine("The result holds no plan.");
            return;
        }

        foreach (var (position, plan) in verdict.Plans.Index().Where(plan => !plan.Item.Feasible))
        {
            output.WriteLine($"Plan {position + 1} breaks these rules:");
            foreach (var broken in plan.BrokenRules)
            {
                page.Item($"{broken.Rule}{Where(broken, lines)}: {broken.Message}");
            }

            output.WriteLine();
        }

        var scores = verdict.Plans[0].Scores.Keys;
        var rows = verdict.Plans.Select((plan, position) => Row($"{position + 1}", plan))
            .Concat(verdict.Against.Select((plan, position) => Row($"against {position + 1}", plan)));
        page.WholeTable(["plan", "rules", .. scores.Select(Heading)], [.. rows]);

        string Heading(string score) => unitOf(score) is [_, ..] unit && !score.EndsWith(unit, StringComparison.OrdinalIgnoreCase)
            ? $"{score} ({unit})"
            : score;

        string[] Row(string name, PlanVerdict plan) =>
            [
                name,
                plan.Feasible ? "kept" : $"{plan.BrokenRules.Count} broken",
                .. scores.Select(score => $"{plan.Scores[score]:0.####}"),
            ];
    }

    private static string Where(BrokenRule broken, IReadOnlyList<int>? lines)
    {
        var numbers = broken.Bookings.Select(position => lines?[position] ?? position + 1).Order().ToList();
        var noun = (lines is null ? "booking" : "line") + (numbers.Count > 1 ? "s" : "");
        return numbers.Count == 0 ? "" : $" ({noun} {string.Join(", ", numbers)})";
    }
}
