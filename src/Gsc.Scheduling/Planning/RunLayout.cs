using Google.Protobuf.WellKnownTypes;
using Gsc.Search.Fronts;
using Gsc.Search.Islands;
using Gsc.Search.Problems;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Between a scenario's search settings, which may leave anything out, and a run's, which leave nothing out.</summary>
internal static class RunLayout
{
    public static RunSettings Of(SearchSettings search, IProblem problem)
    {
        var defaults = RunSettings.For(problem);
        var islands = search.HasIslands
            ? search.Islands
            : Math.Min(defaults.Islands, search.HasPopulation ? search.Population : int.MaxValue);
        return defaults with
        {
            Seed = search.Seed,
            Islands = islands,
            Population = search.HasPopulation ? search.Population : islands * Math.Max(1, defaults.Population / defaults.Islands),
            Migration = MigrationOf(search.Migration ?? new Migration()),
            Evaluations = search.HasEvaluations ? search.Evaluations : null,
            TimeLimit = search.TimeLimit?.ToTimeSpan(),
            Stagnation = search.HasStagnation ? search.Stagnation : null,
            ArchiveCapacity = Math.Max(Archive.DefaultCapacity, search.MaxPlans),
        };
    }

    /// <summary>The settings that repeat a run.</summary>
    public static SearchSettings InForce(SearchSettings search, RunSettings run)
    {
        var inForce = search.Clone();
        (inForce.Islands, inForce.Population) = (run.Islands, run.Population);
        inForce.TimeLimit = run.TimeLimit?.ToDuration();
        inForce.Migration = new Migration
        {
            Topology = search.Migration?.Topology is null or Topology.Unspecified ? Topology.Ring : search.Migration.Topology,
            Interval = run.Migration.Interval,
            Count = run.Migration.Count,
        };
        if (run.Evaluations is { } evaluations)
        {
            inForce.Evaluations = evaluations;
        }

        // A policy is a megabyte, and no setting that a reader could use.
        inForce.Policy = Google.Protobuf.ByteString.Empty;
        return inForce;
    }

    private static MigrationPolicy MigrationOf(Migration migration)
    {
        var defaults = new MigrationPolicy();
        var topology = migration.Topology switch
        {
            Topology.Star => MigrationTopology.Star,
            Topology.Full => MigrationTopology.Full,
            Topology.None => MigrationTopology.None,
            _ => MigrationTopology.Ring,
        };
        return new(
            topology,
            migration.HasInterval ? migration.Interval : defaults.Interval,
            migration.HasCount ? migration.Count : defaults.Count);
    }
}
