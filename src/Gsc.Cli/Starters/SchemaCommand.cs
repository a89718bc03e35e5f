using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Formats.Schemas;
using Gsc.V1;

namespace Gsc.Cli.Starters;

internal static class SchemaCommand
{
    public static Command Create()
    {
        var file = new Argument<string>("file") { Description = "The kind of file." }.AcceptOnlyFromAmong("scenario", "sweep");
        var command = new Command("schema", "Prints a JSON Schema, which gives editors completion.") { file };
        command.SetAction(parsed =>
            Console.Out.Write(DialectSchema.Of(parsed.GetValue(file) == "sweep" ? Sweep.Descriptor : Scenario.Descriptor)));
        return command.WithExamples("gsc schema scenario > scenario.schema.json");
    }
}
