using Gsc.Scheduling.Core.Openings;

namespace Gsc.Scheduling.Core.Formulations;

/// <summary>Something that every plan must book, such as one test on one satellite.</summary>
/// <param name="IsKept">Where it is true, the program holds the plan to it.</param>
/// <param name="Openings">Where it could be booked.</param>
public sealed record Obligation(string Name, Flag IsKept, IReadOnlyList<Opening> Openings, IEnumerable<string> Remedies);

/// <summary>A plan as a program: each demand adds its links and its rules, and the solver the rules of every kind.</summary>
/// <param name="mayWaive">Whether obligations are left open, to find out which of them clash.</param>
public sealed class PlanVariables(OpeningTable table, bool mayWaive = false)
{
    private readonly List<LinkVariables> _links = [.. table.Fixed.Select(opening => Filling(opening, Flag.True))];
    private readonly List<Obligation> _obligations = [];

    public IntegerProgram Program { get; } = new();

    public OpeningTable Table => table;

    /// <summary>Every demand's so far, with history and pins. Those of one opening are in order of time.</summary>
    public IReadOnlyList<LinkVariables> Links => _links;

    public IReadOnlyList<Obligation> Obligations => _obligations;

    /// <summary>False once the program forbids a plan that the rules allow. Nothing that it proves then holds.</summary>
    public bool HoldsEveryPlan { get; set; } = true;

    /// <summary>In the order of the demand's own model.</summary>
    public Opening[] OpeningsOf(int demand) => table.Openings[table.OpeningsOf(demand).Range];

    /// <summary>A demand's history and pins.</summary>
    public IEnumerable<LinkVariables> FixedOf(int demand) =>
        _links.Take(table.Fixed.Length).Where(link => link.Opening.Demand == demand);

    /// <summary>One link, of any length from the opening's shortest.</summary>
    public LinkVariables AddLink(Opening opening, int longestSeconds = int.MaxValue)
    {
        var (window, shortest, isPresent) = (opening.Window, opening.ShortestSeconds, Program.NewFlag());
        var (longest, link) = (Math.Min(longestSeconds, window.Seconds), Filling(opening, isPresent));
        if (!link.FillsOpening)
        {
            Sum start = Program.NewNumber(window.Start, window.End - shortest);
            Program.Require(start <= window.Start + ((window.Seconds - shortest) * isPresent));
            link = link with { Start = start, Length = shortest, End = start + shortest };
        }

        if (longest > shortest)
        {
            link = link with { Length = Program.NewNumber(0, longest), End = Program.NewNumber(window.Start, window.End) };
            Program.RequireEqual(link.Start + link.Length, link.End);
            Program.Require(link.Length >= shortest * isPresent);
            Program.Require(link.Length <= longest * isPresent);
        }

        _links.Add(link);
        return link;
    }

    /// <summary>Links that follow each other in one opening, the absent ones last.</summary>
    /// <param name="useful">How many of them a plan could have.</param>
    /// <param name="affordable">How many the program can afford.</param>
    public LinkVariables[] AddLinks(Opening opening, int useful, int affordable, int longestSeconds = int.MaxValue)
    {
        HoldsEveryPlan &= useful <= affordable;
        LinkVariables[] links =
            [.. Enumerable.Range(0, Math.Min(useful, affordable)).Select(_ => AddLink(opening, longestSeconds))];
        foreach (var (earlier, later) in links.Zip(links.Skip(1)))
        {
            Program.RequireAny(earlier.IsPresent, !later.IsPresent);
            Program.Require(earlier.End <= later.Start, later.IsPresent);
        }

        return links;
    }

    /// <returns>The flag under which the demand is to require it.</returns>
    public Flag Oblige(string name, IEnumerable<Opening> openings, IEnumerable<string> remedies)
    {
        _obligations.Add(new Obligation(name, mayWaive ? Program.NewFlag() : Flag.True, [.. openings], remedies));
        return _obligations[^1].IsKept;
    }

    private static LinkVariables Filling(Opening opening, Flag isPresent) =>
        new(opening, isPresent, opening.Window.Start, opening.Window.Seconds, opening.Window.End);
}
