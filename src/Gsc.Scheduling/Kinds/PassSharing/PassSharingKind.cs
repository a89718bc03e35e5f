using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds.PassSharing.Rules;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.PassSharing;

/// <summary>
/// Passes that overlap are moved between antennas, shaved or cancelled, after Linares, Vazquez, Perea and Galán-Vioque,
/// "A mixed integer linear programming model for resolution of the antenna-satellite scheduling problem" (2024).
/// </summary>
internal sealed class PassSharingKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.PassSharing;

    public IReadOnlyList<Score> Scores { get; } =
    [
        SharingScores.Cancelled, SharingScores.ConnectedHours, SharingScores.ShavedHours,
        SharingScores.Assignment, SharingScores.Merit,
    ];

    public IReadOnlyList<ISolver> Solvers { get; } = [new GreedySharing()];

    public bool ReadsPassPreferences => true;

    public IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting) =>
        [SharingScores.Cancelled, SharingScores.ConnectedHours];

    public IValidDemand Read(DemandInput input, Setting setting, FieldReader fields) =>
        new SharingRuleReader(setting, fields).Read(input);
}
