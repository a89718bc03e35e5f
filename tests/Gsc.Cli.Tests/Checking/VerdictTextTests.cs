using Gsc.Cli.Checking;
using Gsc.Cli.Display;
using Gsc.V1;

namespace Gsc.Cli.Tests.Checking;

public sealed class VerdictTextTests
{
    [Theory]
    [InlineData(null, "plan  rules  contacts  cost (EUR)|1     kept   336       9187|")]
    [InlineData(24, "plan  rules  contacts|1     kept   336||plan  cost (EUR)|1     9187|")]
    public void Scores_that_a_screen_has_no_room_for_go_on_below(int? width, string lines)
    {
        var plan = new PlanVerdict { Feasible = true, Scores = { ["contacts"] = 336, ["cost"] = 9187 } };
        using var output = new StringWriter();

        var (verdict, terminal) = (new Verdict { Plans = { plan } }, new Terminal(width, HasColour: false));
        VerdictText.Write(verdict, lines: null, score => score == "cost" ? "EUR" : "", output, terminal);

        Assert.Equal(lines, $"{output}".ReplaceLineEndings("|"));
    }
}
