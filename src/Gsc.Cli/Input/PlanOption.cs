using System.CommandLine;
using Gsc.Formats.Results;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Input;

/// <summary><c>--plan</c>, which picks one of a result's plans.</summary>
internal sealed class PlanOption : Option<string>
{
    public PlanOption()
        : base("--plan")
    {
        Description = "Which plan: its number, or A1 for the first alternative. 1 is the recommended one.";
        HelpName = "N";
        DefaultValueFactory = _ => "1";
    }

    public Plan Pick(ParseResult parsed, Result result) =>
        ResultFile.PlanOf(result, parsed.GetRequiredValue(this), new Place(Name));
}
