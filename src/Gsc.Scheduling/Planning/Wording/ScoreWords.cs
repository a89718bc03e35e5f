using Gsc.V1;

namespace Gsc.Scheduling.Planning.Wording;

/// <summary>Scores in words, from what a result says of them.</summary>
public static class ScoreWords
{
    private const string Violations = "violations";

    extension(ScoreDefinition score)
    {
        public bool IsCost => score.Name == "cost";

        /// <summary>Whether it counts missed soft rules, of the one demand or of one among several.</summary>
        public bool IsViolations => score.Name == Violations || score.Name.EndsWith($".{Violations}", StringComparison.Ordinal);

        /// <summary>"cost (EUR)", for the head of a column of plain figures.</summary>
        public string Heading => score.Unit == "" || score.NamesItsUnit ? score.Name : $"{score.Name} ({score.Unit})";

        private bool NamesItsUnit => score.Unit != "" && score.Name.EndsWith(score.Unit, StringComparison.OrdinalIgnoreCase);

        /// <summary>"3,561 EUR", or "12.5%".</summary>
        public string Amount(double value) =>
            $"{Figure.Of(value)}{(score.Unit is [var first, ..] && char.IsLetter(first) ? " " : "")}{score.Unit}";

        /// <summary>"25.6 hours sooner", "3,561 EUR more", "2 fewer slots" or "fituse 0.1 higher".</summary>
        public string Change(double difference)
        {
            var (amount, isMore) = (score.Amount(Math.Abs(difference)), difference > 0);
            return score switch
            {
                { LessWord: not "", MoreWord: not "" } => $"{amount} {(isMore ? score.MoreWord : score.LessWord)}",
                { IsCost: true, Unit: not "" } => $"{amount} {(isMore ? "more" : "less")}",
                { Unit: "" } when IsPluralNoun(score.Name) =>
                    $"{amount} {(isMore ? "more" : "fewer")} {(amount == "1" ? score.Name[..^1] : score.Name)}",
                { Unit: "" } when IsParticiple(score.Name) => $"{amount} {(isMore ? "more" : "fewer")} {score.Name}",
                _ when score.NamesItsUnit => $"{score.Name} {Figure.Of(Math.Abs(difference))} {(isMore ? "higher" : "lower")}",
                _ => $"{score.Name} {amount} {(isMore ? "higher" : "lower")}",
            };
        }
    }

    /// <summary>What a choice turns on: violations, money, scores with words of their own, and the objectives.</summary>
    public static List<ScoreDefinition> Deciding(IEnumerable<ScoreDefinition> scores) =>
    [
        .. scores.Where(score => score.IsViolations || score.IsCost || score.LessWord != "" || score.Objective)
            .OrderBy(score => (!score.IsViolations, !score.IsCost, score.LessWord == "")),
    ];

    /// <summary>The gains and their price: "25.6 hours sooner, for 3,561 EUR more". Empty where nothing moves.</summary>
    public static string Trade(
        IEnumerable<ScoreDefinition> scores, IReadOnlyDictionary<string, double> from, IReadOnlyDictionary<string, double> to)
    {
        var moves = Differences(scores, from, to).ToLookup(move => move.Difference > 0 == move.Score.Maximised);
        var sides = new[] { moves[true], moves[false] }.Where(side => side.Any())
            .Select(side => Listed([.. side.Select(move => move.Score.Change(move.Difference))]));
        return string.Join(moves[false].All(loss => loss.Score.IsCost) ? ", for " : ", but ", sides);
    }

    /// <summary>Each of these scores that both sides have, and that moves.</summary>
    public static IEnumerable<(ScoreDefinition Score, double Difference)> Differences(
        IEnumerable<ScoreDefinition> scores, IReadOnlyDictionary<string, double> from, IReadOnlyDictionary<string, double> to) =>
        scores.Where(score => from.ContainsKey(score.Name) && to.ContainsKey(score.Name))
            .Where(score => !Figure.AreEqual(from[score.Name], to[score.Name]))
            .Select(score => (score, to[score.Name] - from[score.Name]));

    /// <summary>"a", "a and b", or "a, b and c".</summary>
    public static string Listed(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    /// <summary>"a, b and 5 more sites". One more than <paramref name="most"/> is named sooner than counted.</summary>
    public static string Listed(IReadOnlyList<string> items, int most, string rest) =>
        Listed(items.Count > most + 1 ? [.. items.Take(most), $"{items.Count - most:N0} {rest}"] : items);

    // As "cancelled" and "customers.scheduled" are.
    private static bool IsParticiple(string name) => name.EndsWith("ed", StringComparison.Ordinal);

    // As "slots" and "routine.contacts" are, and "unmetRms" and "robustness" are not.
    private static bool IsPluralNoun(string name) =>
        name[(name.LastIndexOf('.') + 1)..] is [.., not 's', 's'] word && word.All(char.IsAsciiLetterLower);
}
