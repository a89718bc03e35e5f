using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Planning;

/// <summary>Validates the sizes and budgets of a scenario's search.</summary>
internal static class SearchReader
{
    private const int MostIslands = 10_000;
    private const int MostIndividuals = 1_000_000;
    private const int MostPlans = 1000;
    private const double MostEvaluations = 1e15;

    private static readonly Place Search = new("search");

    public static void CheckSizes(SearchSettings search, FieldReader fields)
    {
        Check(search.HasIslands, search.Islands, 1, MostIslands, Search / "islands");
        Check(search.HasPopulation, search.Population, Math.Max(1, search.Islands), MostIndividuals, Search / "population");
        Check(search.HasEvaluations, search.Evaluations, 1, MostEvaluations, Search / "evaluations");
        Check(search.HasStagnation, search.Stagnation, 1, MostEvaluations, Search / "stagnation");
        Check(search.HasMaxPlans, search.MaxPlans, 1, MostPlans, Search / "maxPlans");
        Check(search.HasAlternatives, search.Alternatives, 0, MostPlans, Search / "alternatives");
        if (search.TimeLimit is { } limit)
        {
            fields.Number(limit.Seconds + (limit.Nanos / 1e9), 0.001, FieldReader.LongestSeconds, Search / "timeLimit");
        }

        if (search.Migration is { } migration)
        {
            Check(migration.HasInterval, migration.Interval, 1, int.MaxValue, Search / "migration" / "interval");
            Check(migration.HasCount, migration.Count, 0, MostPlans, Search / "migration" / "count");
            Check(isGiven: true, (int)migration.Topology, 0, (int)Topology.None, Search / "migration" / "topology");
        }

        void Check(bool isGiven, double value, double least, double most, Place place)
        {
            if (isGiven)
            {
                fields.Number(value, least, most, place);
            }
        }
    }
}
