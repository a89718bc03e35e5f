using Gsc.Scheduling.Studies.Comparisons;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Cli.Comparing;

/// <summary>Reads <c>--algorithms</c>: names between commas, each of which may name its operators after a colon.</summary>
internal static class ContenderList
{
    private static readonly Dictionary<string, Operators> OperatorsByName = new()
    {
        ["default"] = Operators.Default,
        ["published"] = Operators.Published,
    };

    public static Place Place { get; } = new("--algorithms");

    /// <param name="usual">For a name that does not say.</param>
    /// <exception cref="BadInputException">With every error.</exception>
    public static List<Contender> Parse(IEnumerable<string> lists, Operators usual)
    {
        var findings = new FindingList();
        var names = lists.SelectMany(list => list.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries));
        var contenders = names.Select(name => Read(name, usual, findings)).ToList();
        foreach (var twins in contenders.GroupBy(one => (one.Algorithm, one.Operators)).Where(twins => twins.Count() > 1))
        {
            findings.Error(Place, $"{Quote.Of(twins.Last().Name)} is listed twice.");
        }

        findings.ThrowIfErrors();
        return contenders;
    }

    private static Contender Read(string name, Operators usual, FindingList findings)
    {
        var parts = name.Split(':', 2);
        var operators = usual == Operators.Unspecified ? Operators.Default : usual;
        if (parts[0] == "" || (parts is [_, var suffix] && !OperatorsByName.TryGetValue(suffix, out operators)))
        {
            var hint = Spelling.Hint(parts[^1], OperatorsByName.Keys);
            findings.Error(Place, $"{Quote.Of(name)} is not NAME, NAME:default or NAME:published.{(parts[0] == "" ? "" : hint)}");
        }

        return new Contender(name, parts[0], operators);
    }
}
