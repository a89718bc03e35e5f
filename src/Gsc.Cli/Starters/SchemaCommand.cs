using System.CommandLine;

namespace Gsc.Cli.Starters;

internal static class SchemaCommand
{
    public static Command Create() => new("schema");
}
