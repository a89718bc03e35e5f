using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Formulations;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Replanning;

namespace Gsc.Exact.Modelling;

/// <summary>
/// A whole scenario as one program: each demand's formulation, the rules of every kind, the bill and the limits. The openings
/// already avoid outages, offers' ends, blackouts, pins and history. It begins with only rough rules for turns and for days,
/// so its bounds hold from the start, and <see cref="Refine"/> adds what a solution shows to be missing.
/// </summary>
internal sealed class NetworkModel
{
    private readonly IFormulation[] _demands;
    private readonly TurnModel[] _turns;
    private readonly BillModel _bill;
    private readonly ChangeModel _changes;
    private readonly Dictionary<Score, Formula> _formulas = [];

    /// <param name="mayWaive">Whether obligations and limits are left open, to find out which of them clash.</param>
    public NetworkModel(Network network, OpeningTable table, bool mayWaive = false)
    {
        Plan = new PlanVariables(table, mayWaive);
        _demands = [.. table.Models.Select((model, demand) => model.Formulate(Plan, demand))];

        var rows = RowModel.RowsOf(Plan.Links);
        List<Holder>[] antennas = [.. network.World.Antennas.Select((_, antenna) => rows[antenna].ToList())];
        _turns = [.. antennas.Select((holders, antenna) => new TurnModel(Program, network.World, antenna, holders))];
        foreach (var row in rows)
        {
            RowModel.Add(Program, row, row.Key < _turns.Length ? _turns[row.Key].CertainSeconds : 0);
        }

        (_bill, _changes) = (new BillModel(Program, network.World, antennas), new ChangeModel(Plan));
        foreach (var limit in network.Goals.Limits)
        {
            var isKept = Plan.Oblige($"{limit.Score.Name} {limit}", [], [$"Relax the limit on {limit.Score.Name}."]);
            Program.Require(FormulaOf(limit.Score).Within(value => limit.ExcessOf(value) == 0), isKept);
        }
    }

    public PlanVariables Plan { get; }

    public IntegerProgram Program => Plan.Program;

    public Formula FormulaOf(Score score) => _formulas.GetValueOrDefault(score) ?? (_formulas[score] =
        score == Commitments.Changed ? _changes.Changed()
        : score.IsNetworkWide ? _bill.FormulaOf(score)
        : _demands[score.Demand].FormulaOf(score.Unqualified, FormulaOf));

    /// <summary>What to minimise, in turn, among plans that are equal in every objective.</summary>
    public IEnumerable<Sum> TieBreaks()
    {
        yield return _changes.Shifted();
        yield return Sum.Of(_demands.Select(demand => demand.TieBreak()));
    }

    /// <returns>Whether a solution broke a rule that the program did not know, and now does.</returns>
    public bool Refine(long[] values) => _turns.Sum(antenna => antenna.Refine(values)) + _bill.Refine(values) > 0;

    /// <summary>The whole plan, with its history and its pins.</summary>
    public Link[] Read(long[] values) =>
        [.. Plan.Links.Where(link => link.IsPresent.IsTrueIn(values))
            .SelectMany(link => link.Opening.LinksAt(link.TimeIn(values)))];

    /// <summary>What the links' variables are in a plan, by their index.</summary>
    public Dictionary<int, long> ValuesOf(IEnumerable<Link> plan)
    {
        var (values, times) = (new Dictionary<int, long>(), Plan.Table.PlacementsOf(plan).ToLookup(one => one.Opening));
        foreach (var opening in Plan.Links.Where(link => !link.IsFixed).GroupBy(link => link.Opening.Id))
        {
            foreach (var (position, link) in opening.Index())
            {
                var time = times[opening.Key].ElementAtOrDefault(position).Window;
                var start = time.IsEmpty ? link.Window.Start : time.Start;
                Set(link.IsPresent, time.IsEmpty ? 0 : 1);
                Set(link.End, start + time.Seconds);
                Set(link.Start, start);
                Set(link.Length, time.Seconds);
            }
        }

        return values;

        void Set(Sum sum, long value)
        {
            if (sum is { Terms: [var only], Constant: 0 })
            {
                values[only.Variable.Index] = value;
            }
        }
    }
}
