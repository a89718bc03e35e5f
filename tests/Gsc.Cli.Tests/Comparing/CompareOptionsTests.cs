using System.CommandLine;
using Gsc.Cli.Comparing;
using Gsc.V1;

namespace Gsc.Cli.Tests.Comparing;

public sealed class CompareOptionsTests
{
    [Theory]
    [InlineData("", "{ 'stagnation': 9 }", "{ 'seed': 1, 'evaluations': 50000 }")]
    [InlineData("", "{ 'timeLimit': '3s', 'seed': 7, 'algorithm': 'aco' }", "{ 'seed': 7, 'timeLimit': '3s' }")]
    [InlineData("--evaluations 10", "{ 'timeLimit': '3s' }", "{ 'seed': 1, 'evaluations': 10 }")]
    [InlineData("--time-limit 2s --seed 4", "{ 'evaluations': 10 }", "{ 'seed': 4, 'timeLimit': '2s' }")]
    public void Every_run_gets_one_budget_and_an_option_replaces_the_scenarios(string arguments, string written, string inForce)
    {
        var (options, command) = (new CompareOptions(), new Command("compare"));
        var scenario = new Scenario { Search = Settings(written) };
        options.AddTo(command);

        options.Apply(command.Parse($"--algorithms a,b {arguments}"), scenario);

        Assert.Equal(Settings(inForce), scenario.Search);
    }

    private static SearchSettings Settings(string json) => SearchSettings.Parser.ParseJson(json.Replace('\'', '"'));
}
