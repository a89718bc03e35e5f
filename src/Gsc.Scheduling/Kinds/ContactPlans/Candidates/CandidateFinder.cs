using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Plans;
using Gsc.Scheduling.Kinds.ContactPlans.Rules;

namespace Gsc.Scheduling.Kinds.ContactPlans.Candidates;

/// <summary>Sifts the passes by every rule that a contact can break alone, or with history.</summary>
internal sealed class CandidateFinder(World world, ContactLimits[] limits, IReadOnlyList<Link> pins)
{
    private readonly ILookup<int, Link> _historyBySatellite = world.Commitments.Frozen.ToLookup(link => link.Satellite);
    private readonly Link?[] _lastHistory = LastOfEachAntenna(world);
    private readonly bool[] _canServe = Capabilities(world);

    public static CandidateTable Find(World world, ContactLimits[] limits, IReadOnlyList<Link> pins) =>
        new CandidateFinder(world, limits, pins).Find();

    private static Link?[] LastOfEachAntenna(World world)
    {
        var last = new Link?[world.Antennas.Count];
        foreach (var link in world.Commitments.Frozen.OrderBy(link => link.End))
        {
            last[link.Antenna] = link;
        }

        return last;
    }

    private static bool[] Capabilities(World world) =>
    [
        .. Enumerable.Range(0, world.Satellites.Count)
            .SelectMany(satellite => world.Antennas.Select((_, antenna) => world.CanServe(antenna, satellite))),
    ];

    private CandidateTable Find()
    {
        var pinned = new Dictionary<int, int>();
        foreach (var pin in pins)
        {
            pinned.TryAdd(world.PassOf(pin), pin.Antenna);
        }

        var candidates = world.Commitments.Frozen.Select(CandidateOf).ToList();
        for (var position = 0; position < world.Passes.Count; position++)
        {
            var antenna = pinned.GetValueOrDefault(position, Link.None);
            var candidate = CandidateOf(world.Passes[position]) with { FixedAntenna = antenna };
            if (candidate.IsFixed || SuitsSatellite(world.Passes[position]))
            {
                Admit(candidate, candidates);
            }
        }

        return new CandidateTable(world, limits, [.. candidates], IsEligible);
    }

    private static Candidate CandidateOf(VisiblePass pass) =>
        new(pass.Satellite, pass.Site, pass.Start, pass.End, Candidate.MicroDegOf(pass.PeakElevationDeg));

    private Candidate CandidateOf(Link history) => new(
        history.Satellite, world.Antennas[history.Antenna].Site, history.Start, history.End,
        Candidate.MicroDegOf(ContactDemand.PeakElevationDeg(world, history)))
    {
        FixedAntenna = history.Antenna,
    };

    private bool SuitsSatellite(VisiblePass pass)
    {
        var limit = limits[pass.Satellite];
        return limit.Admits(pass)
            && limit.MaxPerDay > 0
            && _historyBySatellite[pass.Satellite].All(history => history.End + limit.MinGapSeconds <= pass.Start);
    }

    private void Admit(Candidate candidate, List<Candidate> candidates)
    {
        var isUsable = candidate.IsFixed;
        foreach (var antenna in world.Sites[candidate.Site].Antennas)
        {
            if ((!isUsable || world.Commitments.IsReplan) && IsEligible(candidate, antenna))
            {
                isUsable = true;
                candidate = world.Commitments.FindPrevious(candidate.On(antenna)) < 0
                    ? candidate
                    : candidate with { PreviousAntenna = antenna };
            }
        }

        if (isUsable)
        {
            candidates.Add(candidate);
        }
    }

    private bool IsEligible(Candidate candidate, int antenna)
    {
        if (candidate.IsFixed)
        {
            return antenna == candidate.FixedAntenna;
        }

        var link = candidate.On(antenna);
        return _canServe[(candidate.Satellite * world.Antennas.Count) + antenna]
            && world.IsClear(link)
            && (_lastHistory[antenna] is not { } history || LeavesTime(history, link));
    }

    private bool LeavesTime(Link history, Link link)
    {
        var antenna = world.Antennas[link.Antenna];
        var spare = antenna.Occupation(link.Window).Start - antenna.Occupation(history.Window).End;
        return spare >= antenna.LongestTravelSeconds || spare >= world.TravelSeconds(history, link);
    }
}
