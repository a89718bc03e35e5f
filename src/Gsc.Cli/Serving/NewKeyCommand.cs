using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Gateway.Access;
using Gsc.Text.Findings;

namespace Gsc.Cli.Serving;

internal static class NewKeyCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("name") { Description = "Whose key it is, for the log." };
        var role = new Option<string>("--role") { Description = "A viewer only reads. Default: viewer." };
        role.AcceptOnlyFromAmong("viewer", "planner");
        var command = new Command("new-key", "Makes an API key, and the hash that a server knows it by.") { name, role };
        command.SetAction(parsed =>
            Run(parsed.GetRequiredValue(name), parsed.GetValue(role) == "planner" ? AccessRole.Planner : AccessRole.Viewer));
        return command.WithExamples("gsc serve new-key operations --role planner");
    }

    private static int Run(string name, AccessRole role)
    {
        if (!ApiKeyHash.IsValidName(name))
        {
            throw new BadInputException(
                default, $"{Quote.Of(name)} cannot name a key. Use up to 64 of A-Z, a-z, 0-9 and . _ @ -");
        }

        var (key, hash) = ApiKeyHash.Generate(name, role);
        Console.Error.WriteLine("The first line is the caller's secret, and is shown only now. The second is for the server.");
        Console.WriteLine($"GSC_API_KEY={key}");
        Console.WriteLine($"{AccessFlags.KeyHashes.Variable}={hash}");
        return ExitCode.Done;
    }
}
