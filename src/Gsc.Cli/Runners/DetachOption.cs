using System.CommandLine;
using Gsc.Cli.Shell;
using Gsc.Text.Findings;

namespace Gsc.Cli.Runners;

/// <summary><c>--detach</c>, which leaves the work to a server.</summary>
internal sealed class DetachOption : Option<bool>
{
    /// <param name="work">What the command starts, such as "campaign".</param>
    public DetachOption(string work)
        : base("--detach") => Description = $"Leaves the {work} to the server, and prints its id.";

    /// <param name="folder">The option that says where the result goes, which a detached command does not wait for.</param>
    /// <exception cref="BadInputException">It is chosen, and no server is named.</exception>
    public bool IsChosen(ParseResult parsed, ConnectionOptions server, Option folder)
    {
        if (!parsed.GetValue(this))
        {
            return false;
        }

        if (!server.NamesServer(parsed))
        {
            throw new BadInputException(
                new Place(Name), "Only a server can go on after this command has ended. Add --server URL.");
        }

        Messages.WarnOfIdle(parsed, $"with {Name}. Give it to the command that fetches the result", folder);
        return true;
    }
}
