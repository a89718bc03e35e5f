namespace Gsc.Scheduling.Core.Plans;

/// <param name="Rule">A fixed name for programs, in camel case.</param>
/// <param name="Links">The links at fault, if any are.</param>
public sealed record Breach(string Rule, string Message, Link[] Links);

/// <summary>Gathers the hard rules that a plan breaks.</summary>
public sealed class Breaches(BookingNames names)
{
    private readonly List<Breach> _all = [];

    public IReadOnlyList<Breach> All => _all;

    /// <summary>A fault of the plan as a whole, in a full sentence.</summary>
    public void Add(string rule, string message) => _all.Add(new Breach(rule, message, []));

    /// <param name="predicate">Completes a sentence that names the link: "lies in no pass".</param>
    public void Add(string rule, Link link, string predicate) =>
        _all.Add(new Breach(rule, $"{names.Describe(link)} {predicate}.", [link]));

    /// <param name="predicate">Completes a sentence that names both links: "overlap".</param>
    public void Add(string rule, Link first, Link second, string predicate) =>
        _all.Add(new Breach(rule, $"{names.Describe(first)} and {names.Describe(second)} {predicate}.", [first, second]));

    /// <summary>Takes over what one demand found in its own view.</summary>
    public void AddFrom(int demand, IEnumerable<Breach> own) => _all.AddRange(
        own.Select(breach => breach with { Links = Array.ConvertAll(breach.Links, link => link with { Demand = demand }) }));
}
