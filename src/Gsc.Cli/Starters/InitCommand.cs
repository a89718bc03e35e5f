using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Formats.Scenarios;

namespace Gsc.Cli.Starters;

internal static class InitCommand
{
    public static Command Create()
    {
        var kind = new Argument<string>("kind")
        {
            Description = "A kind of demand, mixed for several, or sweep.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        kind.CompletionSources.Add(_ => StarterFiles.Names);

        var command = new Command("init", "Prints a self-contained scenario or sweep to start from.") { kind };
        command.SetAction(parsed => Console.Out.Write(StarterFiles.Of(parsed.GetValue(kind) ?? "")));
        return command.WithExamples("gsc init testCampaign > campaign.yaml", "gsc init sweep > what-if.yaml");
    }
}
