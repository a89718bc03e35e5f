using Google.Protobuf.WellKnownTypes;
using Gsc.Cli.Display;
using Gsc.V1;

namespace Gsc.Cli.Tests.Display;

public sealed class ResultTextTests
{
    [Fact]
    public void A_name_cannot_steer_the_terminal()
    {
        var text = Print(ResultOf(plans: 1, bookings: 1, satellite: "\e[2J[red]SAT"), Terminal.Pipe);

        Assert.Contains(@"\x1b[2J[red]SAT", text);
        Assert.DoesNotContain('\e', text);
    }

    [Fact]
    public void A_narrow_terminal_keeps_the_objectives_and_wraps_no_row()
    {
        var result = ResultOf(plans: 2, bookings: 3, satellite: new string('S', 60));

        var lines = Print(result, new Terminal(Width: 30, HasColour: false)).Split(Environment.NewLine);
        var rows = lines.Skip(1).Where(line => !line.StartsWith("Recommended", StringComparison.Ordinal));

        Assert.All(rows, row => Assert.InRange(row.Length, 0, 29));
        Assert.Equal("plan  profit  labels", rows.First());
        Assert.Contains("aLongSecondaryScore", Print(result, Terminal.Pipe));
    }

    [Fact]
    public void A_huge_result_is_cut_but_keeps_its_labelled_plans()
    {
        var text = Print(ResultOf(plans: 50, bookings: 5000, satellite: "SAT"), Terminal.Pipe);

        Assert.Matches("50 +49 +cheapest", text);
        Assert.Contains("and 35 more", text);
        Assert.Contains("and 4,980 more", text);
        Assert.InRange(text.Count(letter => letter == '\n'), 40, 45);
    }

    private static string Print(Result result, Terminal terminal)
    {
        using var text = new StringWriter();
        new ResultText(result, new Page(text, terminal)).Write();
        return text.ToString();
    }

    private static Result ResultOf(int plans, int bookings, string satellite)
    {
        var booking = new Booking
        {
            Satellite = satellite,
            Antenna = "redu-1",
            Start = new Timestamp(),
            End = new Timestamp { Seconds = 600 },
        };
        var result = new Result
        {
            Run = new Run(),
            ScoreDefinitions =
            {
                new ScoreDefinition { Name = "aLongSecondaryScore" },
                new ScoreDefinition { Name = "profit", Objective = true },
            },
            Plans =
            {
                Enumerable.Range(0, plans).Select(i => new Plan { Scores = { ["profit"] = i, ["aLongSecondaryScore"] = 1 } }),
            },
        };
        result.Plans[0].Bookings.Add(Enumerable.Repeat(booking, bookings));
        result.Plans[^1].Labels.Add("cheapest");
        return result;
    }
}
