using Google.OrTools.Sat;
using Gsc.Exact.Solving;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Kinds.ContactPlans.Candidates;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Exact.ContactPlans;

/// <summary>A contact plan as a set packing: at most one of each group of passes that share a moment.</summary>
internal sealed class ContactCpModel
{
    private readonly CandidateTable _table;
    private readonly Dictionary<int, int> _startAntennas;
    private readonly BoolVar[] _booked;
    private readonly List<Choice> _choices = [];
    private readonly List<IntVar> _shortfalls = [];

    /// <param name="start">The genes of a plan to start from.</param>
    public ContactCpModel(CandidateTable table, int[] start)
    {
        (_table, _startAntennas) = (table, start.Chunk(2).ToDictionary(contact => contact[0], contact => contact[1]));
        _booked = [.. Enumerable.Range(0, table.All.Length).Select(AddCandidate)];

        // No candidate clashes with history, and history may clash with itself.
        foreach (var choices in _choices.Where(choice => !IsHistory(choice.Position)).GroupBy(choice => choice.Antenna))
        {
            AddAntenna(choices.Key, [.. choices]);
        }

        foreach (var (satellite, ranks) in table.OfSatellite.Index())
        {
            var row = table.BySatellite[ranks.From..ranks.To];
            AddHardLimits(table.Limits[satellite], row);
            AddSoftLimits(table.Limits[satellite], row);
        }
    }

    public CpModel Model { get; } = new();

    public bool CanFallShort => _shortfalls.Count > 0;

    public LinearExpr Violations => LinearExpr.Sum(_shortfalls);

    public LinearExpr Contacts => LinearExpr.Sum(_booked);

    public LinearExpr ElevationMicroDeg =>
        LinearExpr.WeightedSum(_booked, _table.All.Select(candidate => candidate.ElevationMicroDeg));

    public LinearExpr Changed => _table.World.Commitments.CountChanged([]) - LinearExpr.Sum(
        _choices.Where(choice => choice.Antenna == _table.All[choice.Position].PreviousAntenna).Select(choice => choice.IsTaken));

    public Link[] Read(CpSolver solver) =>
        [.. _choices.Where(choice => solver.BooleanValue(choice.IsTaken))
            .Select(choice => _table.All[choice.Position].On(choice.Antenna))];

    private bool IsHistory(int position) => _table.IsHistory(_table.All[position]);

    private TimeWindow WindowOf(int position, int secondsAfter) =>
        new(_table.All[position].Start, _table.All[position].End + secondsAfter);

    private BoolVar AddCandidate(int position)
    {
        var booked = Model.NewHintedBool(_startAntennas.ContainsKey(position));
        var (candidate, atStart) = (_table.All[position], _startAntennas.GetValueOrDefault(position, Link.None));
        var antennas = Array.FindAll(_table.AntennasOf[candidate.Site], antenna => _table.IsEligible(position, antenna));
        var choices = Array.ConvertAll(antennas, antenna =>
            new Choice(position, antenna, antennas.Length == 1 ? booked : Model.NewHintedBool(atStart == antenna)));
        if (antennas.Length > 1)
        {
            Model.AddExactlyOne(choices.Select(ILiteral (choice) => choice.IsTaken).Append(booked.Not()));
        }

        if (_table.All[position].IsFixed)
        {
            Model.Add(booked == 1);
        }

        _choices.AddRange(choices);
        return booked;
    }

    private void AddAntenna(int antenna, Choice[] choices)
    {
        var lane = _table.Antennas[antenna];
        foreach (var clique in Overlaps.Cliques(choices, choice => WindowOf(choice.Position, lane.TurnaroundSeconds)))
        {
            Model.AddAtMostOne(clique.Select(choice => choice.IsTaken));
        }

        // A turn that is too long parts two contacts only where they are neighbours.
        var slewing = Enumerable.Range(0, lane.Slew is null ? 0 : choices.Length);
        foreach (var (i, j) in Overlaps.Pairs(slewing, i => WindowOf(choices[i].Position, lane.ReachSeconds)))
        {
            var (earlier, later) = (choices[i].Position, choices[j].Position);
            var gap = new TimeWindow(_table.All[earlier].End + lane.TurnaroundSeconds, _table.All[later].Start);
            if (gap.Seconds >= 0 && _table.Clash(antenna, earlier, later))
            {
                var between = choices[i..j].Where(choice => gap.Contains(WindowOf(choice.Position, lane.TurnaroundSeconds)));
                Model.AddBoolOr(between.Select(choice => choice.IsTaken)).OnlyEnforceIf([choices[i].IsTaken, choices[j].IsTaken]);
            }
        }
    }

    private void AddHardLimits(ContactLimits limits, int[] row)
    {
        var future = row.Where(position => !IsHistory(position));
        foreach (var clique in Overlaps.Cliques(future, position => WindowOf(position, limits.MinGapSeconds)))
        {
            Model.AddAtMostOne(clique.Select(position => _booked[position]));
        }

        var days = row.GroupBy(position => Days.Of(_table.All[position].Start));
        foreach (var day in days.Where(day => day.Count() > limits.MaxPerDay))
        {
            var most = Math.Max(limits.MaxPerDay, day.Count(IsHistory));
            Model.Add(LinearExpr.Sum(day.Select(position => _booked[position])) <= most);
        }
    }

    private void AddSoftLimits(ContactLimits limits, int[] row)
    {
        var (all, horizon) = (_table.All, _table.World.Horizon);
        var byDay = row.ToLookup(position => Days.Of(all[position].Start));
        foreach (var least in limits.MinsPerDay)
        {
            for (var day = 0; day < Days.WholeIn(horizon); day++)
            {
                AddShortfall(least, [.. byDay[day]]);
            }
        }

        // The horizon's start, and each contact, needs a next contact in time, unless the horizon ends in time.
        foreach (var greatest in limits.MaxGapsSeconds.Where(greatest => greatest < horizon.LengthSeconds - limits.FirstGapStart))
        {
            AddShortfall(1, [.. row.TakeWhile(position => all[position].Start - limits.FirstGapStart <= greatest)]);
            foreach (var (i, contact) in row.Index().Where(entry => horizon.LengthSeconds - all[entry.Item].End > greatest))
            {
                var next = row.Skip(i + 1)
                    .TakeWhile(position => all[position].Start - all[contact].End <= greatest)
                    .Where(position => IsHistory(position) || all[position].Start - all[contact].End >= limits.MinGapSeconds);
                AddShortfall(1, [.. next], onlyAfter: contact);
            }
        }
    }

    /// <summary>Counts by how many some candidates fall short of so many contacts.</summary>
    private void AddShortfall(int wanted, int[] candidates, int? onlyAfter = null)
    {
        var shortfall = Model.NewIntVar(0, wanted, "");
        var supply = shortfall + LinearExpr.Sum(candidates.Select(position => _booked[position]));
        Model.Add(supply >= (onlyAfter is { } contact ? wanted * _booked[contact] : LinearExpr.Constant(wanted)));
        var wantedAtStart = onlyAfter is null || _startAntennas.ContainsKey(onlyAfter.Value) ? wanted : 0;
        Model.AddHint(shortfall, Math.Max(0, wantedAtStart - candidates.Count(_startAntennas.ContainsKey)));
        _shortfalls.Add(shortfall);
    }

    /// <summary>A candidate on one antenna.</summary>
    private readonly record struct Choice(int Position, int Antenna, BoolVar IsTaken);
}
