using System.CommandLine;
using System.Runtime.CompilerServices;

namespace Gsc.Cli.Shell;

/// <summary>The command lines that close each command's help.</summary>
internal static class Examples
{
    private static readonly ConditionalWeakTable<Command, string[]> ByCommand = [];

    public static TCommand WithExamples<TCommand>(this TCommand command, params string[] commandLines)
        where TCommand : Command
    {
        ByCommand.Add(command, commandLines);
        return command;
    }

    public static void Write(Command command, TextWriter output)
    {
        if (ByCommand.TryGetValue(command, out var commandLines))
        {
            output.WriteLine("Examples:");
            Array.ForEach(commandLines, line => output.WriteLine($"  {line}"));
        }
    }
}
