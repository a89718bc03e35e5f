using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Prices;
using Gsc.Scheduling.Core.Validation;
using Gsc.Scheduling.Kinds.DataDownlink.Rules;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.DataDownlink;

/// <summary>Satellites' recorders fill, and bookings empty them: soon, with nothing lost, and for little money.</summary>
internal sealed class DataDownlinkKind : IDemandKind
{
    public Scenario.DemandOneofCase Case => Scenario.DemandOneofCase.DataDownlink;

    public IReadOnlyList<Score> Scores { get; } =
        [DownlinkScores.Violations, DownlinkScores.Delivered, DownlinkScores.Lost, DownlinkScores.MeanLatency];

    public bool ReadsAntennaRates => true;

    public IReadOnlyList<Score> DefaultObjectives(DemandInput input, Setting setting) => setting.HasPrices
        ? [DownlinkScores.Delivered, DownlinkScores.MeanLatency, NetworkScores.Cost]
        : [DownlinkScores.Delivered, DownlinkScores.MeanLatency];

    /// <summary>It has no methods but the shared timeline's.</summary>
    public bool PursuesAlone(Score objective, Setting setting) => false;

    public IValidDemand Read(DemandInput input, Setting setting, FieldReader fields) =>
        new DownlinkReader(input, setting, fields).Read();
}
