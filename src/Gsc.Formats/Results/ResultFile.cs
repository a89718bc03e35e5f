using Gsc.Formats.Binding;
using Gsc.Formats.Documents;
using Gsc.Formats.Sources;
using Gsc.Text.Findings;
using Gsc.Text.Values;
using Gsc.V1;

namespace Gsc.Formats.Results;

/// <summary>Reads <c>result.json</c> back, whether this program wrote it or another.</summary>
public static class ResultFile
{
    public const string Name = "result.json";

    /// <summary>The newest <c>formatVersion</c> that this build reads.</summary>
    public const int NewestVersion = 1;

    /// <summary>Reads the file, or the one in a result's folder.</summary>
    /// <exception cref="BadInputException">It is missing, broken, or of a newer format.</exception>
    public static Result Read(string path) => Read(path, new FindingList());

    /// <inheritdoc cref="Read(string)"/>
    /// <param name="findings">Gains the warnings.</param>
    public static Result Read(string path, FindingList findings)
    {
        var result = Open(path, findings) is { } file ? Read(file, findings) : null;
        findings.ThrowIfErrors();
        return result!;
    }

    /// <summary>The plan with this number, counted from 1. The alternatives follow the front.</summary>
    /// <param name="askedAt">The option or field that gave the number.</param>
    /// <exception cref="BadInputException">There is no such plan.</exception>
    public static Plan PlanOf(Result result, int number, Place askedAt = default) => PlanOf(result, $"{number}", askedAt);

    /// <summary>The plan that the report calls so: "2", or "A1" for the first alternative.</summary>
    /// <exception cref="BadInputException">There is no such plan.</exception>
    public static Plan PlanOf(Result result, string tag, Place askedAt)
    {
        var isAlternative = tag.StartsWith("A", StringComparison.OrdinalIgnoreCase);
        List<Plan> plans = [.. isAlternative ? [] : result.Plans, .. result.Alternatives];
        if (int.TryParse(isAlternative ? tag[1..] : tag, out var number) && number >= 1 && number <= plans.Count)
        {
            return plans[number - 1];
        }

        var alternatives = result.Alternatives.Count == 0 ? "" : $", and {Range("alternative", "A", result.Alternatives.Count)}";
        throw result.Plans.Count == 0
            ? new BadInputException(default, "The result holds no plan.")
            : new BadInputException(
                askedAt, $"There is no plan {tag}. The result has {Range("plan", "", result.Plans.Count)}{alternatives}.");

        static string Range(string noun, string prefix, int count) =>
            count == 1 ? $"{noun} {prefix}1" : $"{noun}s {prefix}1 to {prefix}{count}";
    }

    internal static SourceFile? Open(string path, FindingList findings) =>
        DiskFiles.Instance.Read(Directory.Exists(path) ? Path.Combine(path, Name) : path, default, findings);

    /// <summary>Unknown fields are ignored, and plans with bookings are all that a file needs.</summary>
    internal static Result? Read(SourceFile file, FindingList findings)
    {
        switch (Document.Parse(file, findings))
        {
            case null:
                return null;
            case MapNode root
                when root["formatVersion"] is ScalarNode version && Numbers.Parse(version.Text).Value > NewestVersion:
                findings.Error(
                    version.Place with { Field = "formatVersion" },
                    $"The result has format {version.Text}, and this gsc reads formats up to {NewestVersion}. Update gsc.");
                return null;
            case MapNode root when (root["plans"] ?? root["formatVersion"]) is not null:
                var binder = new MessageBinder(findings);
                var result = binder.Bind<Result>(root);
                RequireTimes(result, binder.Sources, findings);
                return result;
            default:
                findings.Error(
                    new Place(File: file.Name), $"This is not a result: it has no 'plans'. Give the {Name} that gsc plan wrote.");
                return null;
        }
    }

    private static void RequireTimes(Result result, SourceMap sources, FindingList findings)
    {
        foreach (var (list, plans) in new[] { ("plans", result.Plans), ("alternatives", result.Alternatives) })
        {
            foreach (var (number, plan) in plans.Index())
            {
                var place = new Place(list)[number];
                Require(plan.Bookings.Select(HasTimes), place / "bookings");
                Require((plan.Changes?.Dropped ?? []).Select(HasTimes), place / "changes" / "dropped");
                Require((plan.Changes?.Past ?? []).Select(HasTimes), place / "changes" / "past");
                Require((plan.Changes?.Refused ?? []).Select(HasTimes), place / "changes" / "refused");
                Require((plan.Changes?.Failed ?? []).Select(HasTimes), place / "changes" / "failed");
                Require(plan.Slots.Select(slot => slot is { Start: not null, End: not null }), place / "slots");
            }
        }

        static bool HasTimes(Booking booking) => booking is { Start: not null, End: not null };

        void Require(IEnumerable<bool> haveTimes, Place list)
        {
            foreach (var (position, _) in haveTimes.Index().Where(item => !item.Item))
            {
                var finding = new Finding(Severity.Error, list[position], "A start and an end are needed.");
                if (!sources.IsEcho(finding))
                {
                    findings.Add(sources.Locate(finding));
                }
            }
        }
    }
}
