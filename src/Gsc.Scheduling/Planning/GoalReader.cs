using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Replanning;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Validates the scores that a scenario's search names: its objectives, its limits and its weights.</summary>
internal sealed class GoalReader(SearchSettings search, FieldReader fields)
{
    // Far beyond any score, and far enough from overflow.
    private const double LargestLimit = 1e15;

    private static readonly Place Search = new("search");

    private readonly List<Score> _idleScores = [];

    public Goals Read(IReadOnlyList<(DemandInput Input, IDemandKind Kind)> demands, Setting setting, Commitments commitments)
    {
        // A score that sets one demand's bookings against the whole bill means nothing among several.
        var own = demands.SelectMany((one, position) => one.Kind.Scores.Select(score => score.Of(position, one.Input.Name)))
            .ToLookup(score => demands.Count == 1 || !score.ReadsBill);
        _idleScores.AddRange(own[false].Where(score => !score.IsNetworkWide));
        List<Score> scores = [.. own[true].Union(NetworkScores.All)];
        foreach (var (name, weight) in search.Weights)
        {
            Find(name, scores, Search / "weights" / name);
            fields.Amount(weight, Search / "weights" / name);
        }

        var objectives =
            ReadObjectives(scores.FindAll(score => !score.Leads)) is [_, ..] named ? named : Defaults(demands, setting);

        // A limit on changes is kept by any plan that replaces none, so a scenario may keep it for its replans.
        List<Limit> limits = [.. search.Limits.At(Search / "limits")
            .SelectMany(one => ReadLimit(one.Item, [.. scores, Commitments.Changed], one.Place))
            .Where(limit => commitments.IsReplan || limit.Score != Commitments.Changed)];
        return new Goals([.. scores, .. commitments.Scores], objectives, limits)
        {
            SuitOwnMethods = demands is [var (_, kind)] && limits.Count == 0
                && objectives.All(objective => kind.PursuesAlone(objective.Unqualified, setting)),
        };
    }

    private static List<Score> Defaults(IReadOnlyList<(DemandInput Input, IDemandKind Kind)> demands, Setting setting) =>
        demands is [({ Name: "" } input, var kind)]
            ? [.. kind.DefaultObjectives(input, setting)]
            : [
                .. demands.Select((one, position) =>
                    one.Kind.DefaultObjectives(one.Input, setting)[0].Of(position, one.Input.Name)),
                .. setting.HasPrices ? [NetworkScores.Cost] : Array.Empty<Score>(),
            ];

    private List<Score> ReadObjectives(List<Score> choices)
    {
        var taken = new HashSet<string>();
        return [.. search.Objectives.At(Search / "objectives")
            .Select(one => Find(fields.UniqueName(one.Item, taken, one.Place), choices, one.Place))
            .OfType<Score>()];
    }

    private IEnumerable<Limit> ReadLimit(ScoreLimit limit, List<Score> scores, Place place)
    {
        if (limit is { HasAtLeast: false, HasAtMost: false })
        {
            fields.Error(place, "A limit needs atLeast, atMost or both.");
        }
        else if (limit is { HasAtLeast: true, HasAtMost: true } && limit.AtLeast > limit.AtMost)
        {
            fields.Error(place / "atMost", $"{limit.AtMost} is below atLeast, {limit.AtLeast}.");
        }

        if (Find(limit.Score, scores, place / "score") is not { } score)
        {
            yield break;
        }

        if (limit.HasAtLeast)
        {
            yield return new Limit(score, fields.Number(limit.AtLeast, -LargestLimit, LargestLimit, place / "atLeast"), false);
        }

        if (limit.HasAtMost)
        {
            yield return new Limit(score, fields.Number(limit.AtMost, -LargestLimit, LargestLimit, place / "atMost"), true);
        }
    }

    private Score? Find(string name, List<Score> scores, Place place)
    {
        var score = scores.Find(score => score.Name == name);
        if (score is null)
        {
            var names = scores.ConvertAll(known => known.Name);
            var hint = _idleScores.Exists(idle => idle.Name == name || idle.Unqualified.Name == name)
                ? " Among several demands, costs and slots are the whole network's: use 'cost' or 'slots'."
                : scores.Find(known => known.Unqualified.Name == name) is { } meant ? $" Did you mean {Quote.Of(meant.Name)}?"
                : Spelling.Hint(name, names);
            fields.Error(place, $"{Quote.Of(name)} is not among this scenario's choices: {string.Join(", ", names)}.{hint}");
        }

        return score;
    }
}
