using Gsc.Exact;
using Gsc.Learning;
using Gsc.Scheduling.Planning;

namespace Gsc.Cli;

/// <summary>Joins the projects that do not know of each other.</summary>
internal static class Wiring
{
    public static ScenarioValidator Validator { get; } = new([.. ExactSolvers.All, .. LearnedSolvers.All]);
}
