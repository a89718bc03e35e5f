using System.CommandLine;

namespace Gsc.Cli.Serving;

/// <summary>A flag of <c>gsc serve</c>. Each has a variable too: <c>--grpc-port</c> is <c>GSC_GRPC_PORT</c>.</summary>
internal sealed class Flag : Option<string>
{
    public const string VariablePrefix = "GSC_";

    /// <param name="value">What to call its value in the help. Null for a switch, which needs none.</param>
    public Flag(string name, string? value, string description)
        : base(name)
    {
        (HelpName, Description) = (value ?? "true|false", description);
        Arity = value is null ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
    }

    public string Variable => VariablePrefix + Name.TrimStart('-').Replace('-', '_').ToUpperInvariant();
}
