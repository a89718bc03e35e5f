using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Bench.Downlinks;

/// <summary>
/// The peer: the cheapest whole passes, sites and providers that deliver so much, on CP-SAT. It follows the model of Eddy, Ho and
/// Kochenderfer's ground-station optimiser, and adds that no data leaves before it exists. Storage has no limit.
/// </summary>
internal sealed class WholePassModel
{
    // Fewer workers would leave CP-SAT without its neighbourhood searches.
    private const int Workers = 8;

    private readonly CpModel _model = new();
    private readonly List<(Link Link, BoolVar IsBooked)> _passes;

    public WholePassModel(World world, DataDownlink downlink, long megabits)
    {
        _passes = [.. from pass in world.Passes.All.ToArray()
                      where pass.Window.Seconds >= downlink.MinDuration.Seconds
                      from antenna in world.Sites[pass.Site].Antennas
                      select (new Link(pass.Satellite, antenna, Link.None, pass.Start, pass.End), _model.NewBoolVar(""))];
        KeepApart(link => link.Satellite, link => link.Window);
        KeepApart(link => link.Antenna, link => world.Antennas[link.Antenna].Occupation(link.Window));
        var delivered = _passes.GroupBy(pass => pass.Link.Satellite).Select(own => Delivered(own, downlink)).ToList();
        _model.Add(LinearExpr.Sum(delivered) >= megabits);
        _model.Minimize(Cost(world));
    }

    /// <summary>Null where it finds no plan in time.</summary>
    public Link[]? Solve(double seconds)
    {
        var solver = new CpSolver { StringParameters = $"max_time_in_seconds:{seconds} num_workers:{Workers}" };
        return solver.Solve(_model) is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? [.. _passes.Where(pass => solver.BooleanValue(pass.IsBooked)).Select(pass => pass.Link)]
            : null;
    }

    /// <summary>One at most of those that hold a row at the start of any of them.</summary>
    private void KeepApart(Func<Link, int> rowOf, Func<Link, TimeWindow> timeOf)
    {
        foreach (var row in _passes.GroupBy(pass => rowOf(pass.Link), pass => (Time: timeOf(pass.Link), pass.IsBooked)))
        {
            var open = new List<(TimeWindow Time, BoolVar IsBooked)>();
            foreach (var pass in row.OrderBy(pass => pass.Time.Start))
            {
                open.RemoveAll(other => other.Time.End <= pass.Time.Start);
                open.Add(pass);
                _model.AddAtMostOne(open.Select(other => (ILiteral)other.IsBooked));
            }
        }
    }

    private LinearExpr Delivered(IEnumerable<(Link Link, BoolVar IsBooked)> passes, DataDownlink downlink)
    {
        var (rule, sent) = (downlink.Rules[0], LinearExpr.Constant(0));
        foreach (var (link, isBooked) in passes.OrderBy(pass => pass.Link.End))
        {
            var next = _model.NewIntVar(0, (long)(rule.GenerationMbps * link.End), "");
            _model.Add(next <= sent + ((long)(rule.RateMbps * (link.Seconds - downlink.LockTime.Seconds)) * isBooked));
            sent = next;
        }

        return sent;
    }

    private LinearExprBuilder Cost(World world)
    {
        var cost = LinearExpr.NewBuilder();
        BoolVar[] providers = [.. world.Providers.Select(provider => Charged(provider.Fee))];
        BoolVar[] sites = [.. world.Sites.Select(site => Charged(site.Fee))];
        foreach (var (site, isUsed) in world.Sites.Zip(sites))
        {
            _model.AddImplication(isUsed, providers[site.Provider]);
        }

        foreach (var (link, isBooked) in _passes)
        {
            var antenna = world.Antennas[link.Antenna];
            var minutes = Seconds.ToWholeMinutes(link.Seconds) / Seconds.PerMinute;
            cost.AddTerm((LinearExpr)isBooked, (long)(antenna.Prices.PerBooking + (antenna.Prices.PerMinute * minutes)));
            _model.AddImplication(isBooked, sites[antenna.Site]);
        }

        return cost;

        BoolVar Charged(double fee)
        {
            var isUsed = _model.NewBoolVar("");
            cost.AddTerm((LinearExpr)isUsed, (long)fee);
            return isUsed;
        }
    }
}
