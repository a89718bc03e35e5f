using Gsc.Scheduling.Planning;
using static Gsc.Scheduling.Tests.Sample;

namespace Gsc.Scheduling.Tests.Core.Fleets;

public sealed class LookalikeNamesTests
{
    [Theory]
    [InlineData("LARK-7", "Lark-7", true)]
    [InlineData("LARK-7", "LARK 07", true)]
    [InlineData("LARK-1-11", "LARK-11-1", false)]
    [InlineData("M\u00E5ke 3", "Ma\u030Ake 3", true)]
    [InlineData("MA\u030AKE-03", "M\u00E5ke 3", true)]
    [InlineData("Vi\u1EC7t", "Vie\u0323\u0302t", true)]
    [InlineData("\u3060\u3044\u3061", "\u305F\u3099\u3044\u3061", true)]
    [InlineData("\u3044\u3076\u304D", "\u305F\u3099\u3044\u3061", false)]
    [InlineData("M\u00E5ke 3", "Ma\u030Ake 4", false)]
    [InlineData("M\u00E5ke 3", "M\u00F6ke 3", false)]
    public void A_name_that_a_pass_table_spells_in_two_ways_draws_a_warning_with_both(string one, string other, bool areAlike)
    {
        var scenario = Scenario(Pass(one, 0, 10), Pass(other, 60, 70));
        scenario.ContactPlan = new();

        var messages = new ScenarioValidator().Validate(scenario).Warnings.Select(warning => warning.Message);

        Assert.Equal(areAlike, messages.Any(message => message.Contains($"'{one}'") && message.Contains($"'{other}'")));
    }
}
