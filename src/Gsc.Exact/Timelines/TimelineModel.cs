using Google.OrTools.Sat;
using Gsc.Scheduling.Core.Openings;
using Gsc.Scheduling.Core.Time;

namespace Gsc.Exact.Timelines;

/// <summary>Optional links in openings, of which no two hold a row at once.</summary>
internal sealed class TimelineModel
{
    /// <param name="limitsOf">How many links of use an opening could hold, and how long each could be.</param>
    /// <param name="mostLinks">How many links the model gives an opening at most.</param>
    public TimelineModel(OpeningTable table, Func<Opening, (int Links, int Seconds)> limitsOf, int mostLinks)
    {
        Table = table;
        var limits = Array.ConvertAll(table.Openings, opening => limitsOf(opening));
        IsComplete = limits.All(limit => limit.Links <= mostLinks);
        Links = [.. limits.Select((limit, opening) => AddLinks(opening, Math.Min(limit.Links, mostLinks), limit.Seconds))];

        var holders =
            table.Openings.SelectMany((opening, i) => opening.Holds.SelectMany(hold => Links[i].Select(link => (hold, link))));
        foreach (var row in holders.GroupBy(holder => holder.hold.Row).Select(row => row.ToList()))
        {
            AddCliques(row);
            if (row.Exists(holder => holder.link.Times is not null))
            {
                AddNoOverlap(row);
            }
        }
    }

    public CpModel Model { get; } = new();

    public OpeningTable Table { get; }

    /// <summary>For each opening, in order of time, the absent ones last.</summary>
    public LinkVariables[][] Links { get; }

    /// <summary>Whether every plan in the openings is a solution, so that its bounds hold for them all.</summary>
    public bool IsComplete { get; }

    /// <summary>How many links of a length fit into an opening.</summary>
    public static int RoomFor(Opening opening, int seconds)
    {
        var turnaround = opening.Holds.Max(hold => hold.TurnaroundSeconds);
        return (opening.Window.Seconds + turnaround) / (seconds + turnaround);
    }

    public void Hint(IEnumerable<PlacedLink> plan)
    {
        var byOpening = plan.ToLookup(placement => placement.Opening, placement => placement.Window);
        foreach (var (opening, links) in Links.Index())
        {
            var absent = Table.Openings[opening].Window with { End = Table.Openings[opening].Window.Start };
            foreach (var (link, time) in links.Zip(byOpening[opening].Concat(Enumerable.Repeat(absent, links.Length))))
            {
                Model.AddHint(link.IsPresent, !time.IsEmpty);
                if (link.Times is var (start, seconds, end))
                {
                    Model.AddHint(start, time.Start);
                    Model.AddHint(seconds, time.Seconds);
                    Model.AddHint(end, time.End);
                }
            }
        }
    }

    public PlacedLink[] Read(CpSolver solver) =>
        [.. Links.SelectMany(links => links).Where(link => solver.BooleanValue(link.IsPresent)).Select(link =>
            new PlacedLink(link.Opening, new TimeWindow((int)solver.Value(link.Start), (int)solver.Value(link.End))))];

    private LinkVariables[] AddLinks(int position, int count, int longestSeconds)
    {
        var (window, shortest) = (Table.Openings[position].Window, Table.Openings[position].ShortestSeconds);
        if (window.Seconds == shortest)
        {
            return [new LinkVariables(position, window, Model.NewBoolVar(""), null)];
        }

        var links = new LinkVariables[count];
        var longest = Math.Min(longestSeconds, window.Seconds);
        for (var i = 0; i < count; i++)
        {
            var (isPresent, seconds) = (Model.NewBoolVar(""), Model.NewIntVar(0, longest, ""));
            var (start, end) =
                (Model.NewIntVar(window.Start, window.End - shortest, ""), Model.NewIntVar(window.Start, window.End, ""));
            Model.Add(start + seconds == end);
            Model.Add(seconds >= shortest * isPresent);
            Model.Add(seconds <= longest * isPresent);
            Model.Add(start == window.Start).OnlyEnforceIf(isPresent.Not());
            links[i] = new LinkVariables(position, window, isPresent, (start, seconds, end));
            if (i > 0)
            {
                Model.AddImplication(isPresent, links[i - 1].IsPresent);
                Model.Add(links[i - 1].End <= start).OnlyEnforceIf(isPresent);
            }
        }

        return links;
    }

    /// <summary>
    /// Of links whose cores share a moment, one at most is present. For links that cannot move, that is the whole rule.
    /// </summary>
    private void AddCliques(List<(Hold Hold, LinkVariables Link)> row)
    {
        var cores = row.Select(holder => (Time: Table.Openings[holder.Link.Opening].CoreOn(holder.Hold), holder.Link.IsPresent))
            .Where(core => !core.Time.IsEmpty).OrderBy(core => core.Time.Start).ToList();
        var clique = cores[..0];
        foreach (var (position, core) in cores.Index())
        {
            clique.RemoveAll(member => member.Time.End <= core.Time.Start);
            clique.Add(core);
            var isLargest = position + 1 == cores.Count
                || clique.Exists(member => member.Time.End <= cores[position + 1].Time.Start);
            if (isLargest && clique.Count > 1)
            {
                Model.AddAtMostOne(clique.Select(member => (ILiteral)member.IsPresent));
            }
        }
    }

    private void AddNoOverlap(List<(Hold Hold, LinkVariables Link)> row)
    {
        Model.AddNoOverlap(row.Select(holder => Model.NewOptionalIntervalVar(
            holder.Link.Start - holder.Hold.SecondsBefore,
            (holder.Link.Times?.Seconds ?? LinearExpr.Constant(holder.Link.Window.Seconds)) + holder.Hold.TurnaroundSeconds,
            holder.Link.End + holder.Hold.SecondsAfter,
            holder.Link.IsPresent,
            "")).ToList());

        // The same rule as a sum for each unbroken stretch of openings, which the linear relaxation can use.
        var loads = row.ConvertAll(holder => (
            Time: holder.Hold.Around(holder.Link.Window),
            Seconds: holder.Link.Seconds + (holder.Hold.TurnaroundSeconds * holder.Link.IsPresent)));
        var index = new WindowIndex<LinearExpr>(loads);
        foreach (var stretch in new TimeSet(loads.Select(load => load.Time)).Windows)
        {
            Model.Add(LinearExpr.Sum(index.Overlapping(stretch)) <= stretch.Seconds);
        }
    }
}
