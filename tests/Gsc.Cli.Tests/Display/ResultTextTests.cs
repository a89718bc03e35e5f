using System.Text.RegularExpressions;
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

        Assert.All(lines, line => Assert.InRange(line.Length, 0, 29));
        Assert.Contains("plan  profit  labels", lines);
        Assert.Contains("aLongSecondaryScore", Print(result, Terminal.Pipe));
    }

    [Fact]
    public void A_huge_result_is_cut_but_keeps_its_labelled_plans()
    {
        var text = Print(ResultOf(plans: 50, bookings: 5000, satellite: "SAT"), Terminal.Pipe);

        Assert.Matches("50 +49 +cheapest", text);
        Assert.Contains($"and {50 - Regex.Count(text, @"(?m)^\d+  +\d+ ")} more", text);
        Assert.Contains("and 4,980 more", text);
        Assert.InRange(text.Count(letter => letter == '\n'), 40, 45);
    }

    [Fact]
    public void The_last_screen_holds_the_whole_answer_with_its_money()
    {
        var result = ResultOf(plans: 50, bookings: 5000, satellite: "SAT");
        result.ScoreDefinitions.Add(new ScoreDefinition { Name = "cost", Unit = "EUR", Description = "What is paid" });
        result.Plans.ToList().ForEach(plan => plan.Scores["cost"] = 5000 - (10 * plan.Scores["profit"]));
        result.Plans[0].Omissions.Add(new Omission { Satellite = "B", Reason = string.Concat(Enumerable.Repeat("No. ", 30)) });

        var lines = Print(result, new Terminal(Width: 80, HasColour: false)).TrimEnd().Split(Environment.NewLine);
        var screen = string.Join('\n', lines.TakeLast(22));

        Assert.All(lines, line => Assert.InRange(line.Length, 0, 79));
        Assert.DoesNotContain("aLongSecondaryScore", screen);
        Assert.Matches(
            @"(?s)50 plans.*plan +cost \(EUR\).*What is paid.*It costs 5,000 EUR.*It takes.*leaves out one.*best possible.*"
            + @"Plan 50 \(cheapest\): 490 EUR less, but profit 49 higher",
            screen);
    }

    [Fact]
    public void A_front_of_one_is_shown_as_one_plan() =>
        Assert.DoesNotMatch("labels|recommended", Print(ResultOf(plans: 1, bookings: 1, satellite: "SAT"), Terminal.Pipe));

    [Theory]
    [InlineData("one two three", "one two|  three")]
    [InlineData("a incomprehensible b", "a incomprehensible|  b")]
    [InlineData("incomprehensible", "incomprehensible")]
    public void A_line_breaks_only_between_words(string text, string lines) =>
        Assert.Equal(lines, string.Join('|', new Terminal(Width: 10, HasColour: false).Wrap(text, indent: 2)));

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
