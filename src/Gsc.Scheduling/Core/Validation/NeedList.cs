using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Validation;

/// <summary>Gathers the capabilities that satellites and tasks need, to hold them against those that antennas offer.</summary>
internal sealed class NeedList
{
    // One warning for each need is enough, however many have it.
    private readonly OrderedDictionary<string, (Place Place, string Consequence)> _firstMentions = [];

    /// <param name="consequence">What follows if no antenna offers one, such as "requests that need it are refused".</param>
    public IReadOnlyList<string> Read(IList<string> needs, Place list, string consequence)
    {
        foreach (var (need, place) in needs.At(list))
        {
            _firstMentions.TryAdd(need, (place, consequence));
        }

        return [.. needs];
    }

    /// <summary>A need that no antenna offers is most often a slip of the pen.</summary>
    public void Warn(Scenario scenario, FindingList findings)
    {
        var offers = (
            from site in scenario.Sites.At(new Place("sites"))
            from antenna in site.Item.Antennas.At(site.Place / "antennas")
            from capability in antenna.Item.Capabilities
            select (Name: capability, Place: antenna.Place / "capabilities")).ToList();
        var offered = offers.Select(offer => offer.Name).ToHashSet();
        foreach (var (need, (place, consequence)) in _firstMentions.Where(need => !offered.Contains(need.Key)))
        {
            findings.Warn(place, $"No antenna offers {Quote.Of(need)}, so {consequence}.{Spelling.Hint(need, offered)}");
        }

        if (_firstMentions.Count == 0 && offers is [var first, ..])
        {
            findings.Warn(first.Place, "Capabilities have no effect, since no constellation, test or request has needs.");
        }
    }
}
