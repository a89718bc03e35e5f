using Gsc.Scheduling.Core.Cadences;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.DataDownlink.Rules;

/// <summary>Validates a downlink's rules and collects, and gathers them by satellite.</summary>
internal sealed class DownlinkReader(DemandInput input, Setting setting, FieldReader fields)
{
    private readonly V1.DataDownlink _message = input.As<V1.DataDownlink>();
    private readonly RecorderRules?[] _rulesOf = new RecorderRules?[setting.Satellites.Count];
    private int _pastCollects;
    private bool _hasOverfull;

    public DownlinkTerms Read()
    {
        if (_message.Rules.Count == 0)
        {
            fields.Error(
                input.Place / "rules", "A rule is needed, such as { rateMbps: 500 }. Only what a rule selects is booked.");
        }

        foreach (var (rule, place) in _message.Rules.At(input.Place / "rules"))
        {
            Apply(rule, place);
        }

        foreach (var (collect, place) in _message.Collects.At(input.Place / "collects"))
        {
            Add(collect, place);
        }

        if (_pastCollects > 0)
        {
            fields.Findings.Warn(
                input.Place / "collects",
                $"{_pastCollects} of these lie before the horizon. Their data counts only through the recorders' first fills.");
        }

        WarnOfOverlappingPasses();
        var oldFills = OldFills.Read(input.Scenario.Baseline, input.Name, fields);
        Recorder[] recorders =
            [.. _rulesOf.Select((merged, satellite) => merged is null ? Recorder.None : RecorderOf(merged, satellite, oldFills))];
        WarnOfNoData(recorders);
        return new DownlinkTerms(
            Math.Max(1, fields.Duration(_message.MinDuration, input.Place / "minDuration") ?? 1),
            fields.Duration(_message.LockTime, input.Place / "lockTime") ?? 0,
            recorders,
            Array.ConvertAll(_rulesOf, merged => merged?.Needs ?? new ContactLimits()))
        {
            LeastDeliveredMegabits = Megabits.PerGigabyte
                * LimitsOn(DownlinkScores.Delivered).Select(limit => limit.AtLeast).Append(0).Max(),
            MostLostMegabits = Megabits.PerGigabyte * LimitsOn(DownlinkScores.Lost)
                .Where(limit => limit.HasAtMost).Select(limit => limit.AtMost).Append(double.PositiveInfinity).Min(),
        };
    }

    private void WarnOfNoData(Recorder[] recorders)
    {
        if (recorders.Any(recorder => recorder.IsSelected)
            && recorders.All(recorder => recorder.MegabitsBefore(setting.Horizon.LengthSeconds) == 0))
        {
            fields.Findings.Warn(
                input.Place / "rules",
                "No satellite has data to send. Give initialGigabytes or generationMbps in a rule, or list collects.");
        }
    }

    private void WarnOfOverlappingPasses()
    {
        var selected = setting.Satellites.Where((_, i) => _rulesOf[i] is not null).Select(one => one.Name).ToHashSet();
        var rows = (input.Scenario.Passes?.Rows ?? []).At(new Place("passes") / "rows")
            .Where(row => selected.Contains(row.Item.Satellite) && row.Item is { Start: not null, End: not null })
            .DistinctBy(row => (row.Item.Satellite, row.Item.Site, row.Item.Start, row.Item.End))
            .OrderBy(row => row.Item.Start);
        var overlapping = rows.GroupBy(row => (row.Item.Satellite, row.Item.Site))
            .SelectMany(own => own.Zip(own.Skip(1)).Where(pair => pair.Second.Item.Start < pair.First.Item.End));
        foreach (var (_, (pass, place)) in overlapping.Take(1))
        {
            fields.Findings.Warn(
                place,
                $"This pass of {Quote.Of(pass.Satellite)} overlaps another over {Quote.Of(pass.Site)}. Rows that overlap count "
                + "as one pass, whose booking lies inside one of them.");
        }
    }

    private IEnumerable<ScoreLimit> LimitsOn(Score score) =>
        input.Scenario.Search?.Limits.Where(limit => limit.Score == score.Of(0, input.Name).Name) ?? [];

    private void Apply(DownlinkRule rule, Place place)
    {
        var rate = Given(rule.HasRateMbps, rule.RateMbps, "rateMbps", fields.PositiveAmount);
        var storage = Given(rule.HasStorageGigabytes, rule.StorageGigabytes, "storageGigabytes", fields.PositiveAmount);
        var initial = Given(rule.HasInitialGigabytes, rule.InitialGigabytes, "initialGigabytes", fields.Amount);
        var generation = Given(rule.HasGenerationMbps, rule.GenerationMbps, "generationMbps", fields.Amount);
        var minPerDay = DailyCountReader.MinPerDay(rule.HasMinPerDay ? rule.MinPerDay : null, place, fields);
        int[] maxGap = fields.Duration(rule.MaxGap, place / "maxGap") is { } seconds ? [seconds] : [];
        foreach (var satellite in fields.Select(setting.Satellites, rule.Satellites, place / "satellites"))
        {
            var merged = _rulesOf[satellite] ??= new RecorderRules(place);
            merged.RateMbps = rate ?? merged.RateMbps;
            merged.StorageGigabytes = storage ?? merged.StorageGigabytes;
            merged.InitialGigabytes = initial ?? merged.InitialGigabytes;
            merged.GenerationMbps = generation ?? merged.GenerationMbps;
            merged.FillPlace = initial is not null ? place / "initialGigabytes"
                : storage is not null ? place / "storageGigabytes"
                : merged.FillPlace;
            merged.Needs = new ContactLimits
            {
                MinsPerDay = [.. merged.Needs.MinsPerDay, .. minPerDay],
                MaxGapsSeconds = [.. merged.Needs.MaxGapsSeconds, .. maxGap],
            };
        }

        double? Given(bool isGiven, double value, string name, Func<double, Place, double> check) =>
            isGiven ? check(value, place / name) : null;
    }

    private void Add(Collect collect, Place place)
    {
        var satellite = fields.Satellite(setting.Satellites, collect.Satellite, place / "satellite");
        var gigabytes = fields.PositiveAmount(collect.Gigabytes, place / "gigabytes");
        var horizon = setting.Horizon;
        if (fields.Time(collect.Time) is not { } time)
        {
            fields.Error(place / "time", "A time is needed, such as 2024-10-01T00:00:00Z.");
        }
        else if (time < 0 && input.Scenario.Baseline is not null)
        {
            _pastCollects++;
        }
        else if (time < 0 || time >= horizon.LengthSeconds)
        {
            var advice = time < 0 ? " What is on board at its start belongs in initialGigabytes." : "";
            fields.Error(
                place / "time", $"{horizon.Format(time)} is outside the horizon, {horizon.Format(horizon.Window)}.{advice}");
        }
        else if (satellite >= 0 && _rulesOf[satellite] is { } merged)
        {
            merged.Collects.Add(new Arrival(time, gigabytes * Megabits.PerGigabyte));
        }
        else if (satellite >= 0 && _message.Rules.Count > 0)
        {
            fields.Error(place / "satellite", $"No rule selects {Quote.Of(collect.Satellite)}, so it has no recorder.");
        }
    }

    private Recorder RecorderOf(RecorderRules merged, int satellite, Dictionary<string, double> oldFills)
    {
        var name = Quote.Of(setting.Satellites[satellite].Name);
        if (merged.RateMbps is null)
        {
            fields.ErrorOnce(merged.FirstRule, $"No rule gives {name} a rateMbps.");
        }

        if (merged.InitialGigabytes > merged.StorageGigabytes)
        {
            fields.ErrorOnce(
                merged.FillPlace,
                $"{name} would start with {merged.InitialGigabytes} GB, and can store {merged.StorageGigabytes} GB.");
        }

        var isCarriedOver = oldFills.TryGetValue(setting.Satellites[satellite].Name, out var oldGigabytes);
        if (oldGigabytes > merged.StorageGigabytes + OldFills.RoundingGigabytes && !_hasOverfull)
        {
            _hasOverfull = true;
            fields.Findings.Warn(
                merged.FillPlace,
                $"The old plan leaves {oldGigabytes:0.###} GB on {name}, which can store {merged.StorageGigabytes} GB. Here and "
                + "in any recorder like it, the rest is taken as lost before the horizon, and is in no score.");
        }

        return new Recorder(
            merged.RateMbps ?? 1,
            merged.StorageGigabytes * Megabits.PerGigabyte,
            Math.Min(merged.StorageGigabytes, isCarriedOver ? oldGigabytes : merged.InitialGigabytes) * Megabits.PerGigabyte,
            merged.GenerationMbps,
            [.. merged.Collects.OrderBy(collect => collect.Time)])
        {
            IsCarriedOver = isCarriedOver,
        };
    }

    /// <summary>What the rules so far say of one satellite.</summary>
    private sealed class RecorderRules(Place firstRule)
    {
        public Place FirstRule => firstRule;

        /// <summary>The last field that set its storage or its initial fill.</summary>
        public Place FillPlace { get; set; }

        public double? RateMbps { get; set; }

        public double StorageGigabytes { get; set; } = double.PositiveInfinity;

        public double InitialGigabytes { get; set; }

        public double GenerationMbps { get; set; }

        public ContactLimits Needs { get; set; } = new();

        public List<Arrival> Collects { get; } = [];
    }
}
