using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Formats.Scenarios;
using Gsc.Scheduling.Kinds;

namespace Gsc.Cli.Starters;

internal static class InitCommand
{
    public static Command Create()
    {
        var kind = new Argument<string>("kind") { Description = "The kind of demand.", Arity = ArgumentArity.ZeroOrOne };
        kind.CompletionSources.Add(_ => DemandKinds.Names);

        var command = new Command("init", "Prints a self-contained scenario to start from.") { kind };
        command.SetAction(parsed => Console.Out.Write(StarterScenarios.Of(parsed.GetValue(kind) ?? "")));
        return command.WithExamples("gsc init testCampaign > campaign.yaml", "gsc init contactPlan > fleet.yaml");
    }
}
