using System.Text.RegularExpressions;
using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Prediction;
using Gsc.Scheduling.Kinds;
using Gsc.Scheduling.Planning;
using Gsc.Scheduling.Planning.Results;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Tests.Planning;

/// <summary>
/// No field is accepted and then ignored. Each field of a scenario is given other values, in scenarios of every kind, and one
/// of those must change what the checker says or what the user gets, or draw a warning. A new field is walked with the rest.
/// </summary>
public sealed partial class EveryFieldTests
{
    public static TheoryData<string> Kinds => [.. DemandKinds.Names];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_field_has_an_effect_or_draws_a_warning(string kind)
    {
        var fields = FieldWalk.AllOf(Scenario.Descriptor)
            .Where(field => IsOf(kind, field) && !NotWalked().IsMatch(field.Path)).ToList();
        var verdicts = (
            from sample in FieldSamples.Of(kind)
            from field in fields
            select (sample.Name, field.Path, IsHeeded: IsHeeded(field, field.Prepare(sample.Scenario)))).ToList();

        var ignored = verdicts.Where(verdict => verdict.IsHeeded == false).Select(verdict => $"{verdict.Path} ({verdict.Name})");
        var untried =
            fields.Select(field => field.Path).Except(verdicts.Where(one => one.IsHeeded is not null).Select(one => one.Path));
        Assert.True(!ignored.Any(), $"Ignored: {string.Join(", ", ignored)}. Untried: {string.Join(", ", untried)}.");

        // Every other value of a few fields is an error, as of a name that others refer to. That is not to ignore them.
        Assert.InRange(untried.Count(), 0, fields.Count / 10);
    }

    /// <summary>
    /// What a result says comes back with it in a pin or an old plan. The report maps the sites. And two settings choose among
    /// more plans than these samples have.
    /// </summary>
    [GeneratedRegex(@"^(pins|baseline\.\w+)\.(id|cost|setup|teardown|gigabytes|\w+Deg)$"
        + @"|^baseline\.(downlinks|horizonStart|horizonEnd|demandDigest|compromise)"
        + @"|^sites\.(l\w+itudeDeg|altitudeM)$|^search\.(weights|alternatives)$")]
    private static partial Regex NotWalked();

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex Positions();

    private static bool IsOf(string kind, FieldWalk field) =>
        field.Steps.All(step => step.JsonName == kind || !DemandKinds.Names.Contains(step.JsonName));

    /// <returns>Null where the scenario takes no other value.</returns>
    private static bool? IsHeeded(FieldWalk field, Scenario scenario)
    {
        var (before, isHeeded) = (Outcome.Of(scenario), default(bool?));
        foreach (var after in field.Variants(scenario).Select(Outcome.Of).OfType<Outcome>())
        {
            // Where the field makes a scenario valid, it is not ignored either.
            if (before is null || after.Warnings.Concat(before.Warnings).Any(warning => IsAbout(warning, field))
                || after.DiffersFrom(before))
            {
                return true;
            }

            isHeeded = false;
        }

        return isHeeded;
    }

    private static bool IsAbout(Finding warning, FieldWalk field) =>
        $"{Positions().Replace(warning.Place.Field ?? "", "")}." is var place
        && ($"{field.Path}.".StartsWith(place, StringComparison.Ordinal)
            || place.StartsWith($"{field.Path}.", StringComparison.Ordinal));

    private sealed class Outcome(ValidScenario valid)
    {
        private readonly PlanningJob _job =
            new(valid, valid.GivenPasses ?? PassPrediction.Predict(valid.Setting, new FindingList(), default));

        public IReadOnlyList<Finding> Warnings => valid.Warnings;

        private Network Network => _job.Network;

        /// <summary>Without what merely repeats the scenario, or follows from its bytes.</summary>
        private string Answer => field ??= Plan();

        public static Outcome Of(Scenario scenario)
        {
            try
            {
                return new Outcome(new ScenarioValidator().Validate(scenario));
            }
            catch (BadInputException)
            {
                return null;
            }
        }

        public bool DiffersFrom(Outcome other) =>
            other.Probes().Concat(Probes())
                .Any(plan => !PlanChecker.Judge(Network, plan).Equals(PlanChecker.Judge(other.Network, plan)))
            || Answer != other.Answer;

        /// <summary>Every pass booked whole for every task on every antenna; once each; one short booking; and none.</summary>
        private IEnumerable<List<Booking>> Probes()
        {
            var (links, names) = (WholePasses(), Network.World.Names);
            yield return links.ConvertAll(names.BookingOf);
            yield return [.. links.DistinctBy(link => (link.Window, link.Antenna)).Select(names.BookingOf)];
            yield return [.. links.Take(1).Select(link => names.BookingOf(link with { End = link.Start + 200 }))];
            yield return [];
        }

        private List<Link> WholePasses()
        {
            var world = Network.World;
            return
            [
                .. from pass in world.Passes.All.ToArray()
                   from antenna in world.Sites[pass.Site].Antennas
                   from demand in world.Names.Demands.Index()
                   from task in Enumerable.Range(0, demand.Item.Tasks.Count).DefaultIfEmpty(Link.None)
                   select new Link(pass.Satellite, antenna, task, pass.Start, pass.End, demand.Index),
            ];
        }

        private string Plan()
        {
            var run =
                _job.Obstacle is null ? new Search.Islands.ThreadRunner(_job.Algorithm).Resume(_job.Start(), default) : null;
            var result = _job.Conclude(run);
            result.Warnings.Clear();
            result.Run = null;
            var details = WholePasses().Select(link => BookingDetails.Of(link, Network.World, link.Window));
            return Ids().Replace(JsonFormatter.Default.Format(result), "") + run?.Settings + string.Concat(details);
        }
    }

    [GeneratedRegex("\"id\": \"[^\"]*\"")]
    private static partial Regex Ids();
}
