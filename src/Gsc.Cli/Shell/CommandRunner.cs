using System.CommandLine;
using System.CommandLine.Help;
using System.Text;
using Gsc.Text.Findings;

namespace Gsc.Cli.Shell;

/// <summary>Runs a command line, and turns each expected failure into its message and exit code.</summary>
internal static class CommandRunner
{
    // After Ctrl+C or SIGTERM a command has this long to save its plans, or a server to drain.
    private static readonly TimeSpan Grace = TimeSpan.FromMinutes(2);

    public static async Task<int> RunAsync(RootCommand root, string[] args)
    {
        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

        // A path that starts with @ is a path, and not a file of further arguments.
        var parsed = root.Parse(args is [] ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is not HelpAction && parsed.Errors.Count > 0)
        {
            return RefuseUsage(parsed);
        }

        try
        {
            var exitCode =
                await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = Grace });
            if (parsed.Action is HelpAction)
            {
                Examples.Write(parsed.CommandResult.Command, Console.Out);
            }

            return exitCode;
        }
        catch (BadInputException bad)
        {
            return Fail(ExitCode.BadInput, bad.Errors);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return Fail(ExitCode.BadInput, [fault.Message]);
        }
        catch (ServiceFailedException failure)
        {
            return Fail(ExitCode.ServiceFailed, [failure.Message]);
        }
        catch (OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }
    }

    private static int RefuseUsage(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var known = command.Options.Select(option => option.Name)
            .Concat(command.Subcommands.Select(child => child.Name))
            .ToList();
        var hint = parsed.UnmatchedTokens.Select(token => Spelling.Hint(token, known)).FirstOrDefault(hint => hint != "");
        var exitCode = Fail(ExitCode.BadInput, parsed.Errors.Select(error => error.Message));
        Console.Error.WriteLine($"{hint} Add --help to see the usage.".Trim());
        return exitCode;
    }

    private static int Fail(int exitCode, IEnumerable<object> errors)
    {
        foreach (var error in errors)
        {
            Messages.Error(error);
        }

        return exitCode;
    }
}
