using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Time;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.TestCampaigns.Model;

/// <summary>
/// Lists the ways to book one test on one satellite. Each step narrows the last, so a diagnosis can tell which left none.
/// </summary>
internal sealed class TestCandidateFinder(World world, Procedure procedure, int satellite)
{
    public IEnumerable<VisiblePass> Passes => world.Passes.PositionsOf(satellite).Select(position => world.Passes[position]);

    public IEnumerable<VisiblePass> HighPasses => Passes.Where(pass => !pass.PeaksBelow(procedure.MinPeakElevationDeg));

    public IEnumerable<VisiblePass> FittingPasses =>
        HighPasses.Where(
            pass => pass.Window.Seconds >= procedure.MinPassSeconds && Placements(pass, pass.Window, antenna: 0).Any());

    public IEnumerable<(VisiblePass Pass, int Antenna)> ServedPasses =>
        FittingPasses.SelectMany(pass => world.Sites[pass.Site].Antennas.Where(IsCapable), (pass, antenna) => (pass, antenna));

    public TestCandidate[] Find() =>
        [.. ServedPasses.SelectMany(Candidates).Distinct().OrderBy(candidate => candidate.FirstStart)];

    private bool IsCapable(int antenna) => world.CanServe(antenna, satellite) && world.Antennas[antenna].Offers(procedure.Needs);

    private IEnumerable<TestCandidate> Candidates((VisiblePass Pass, int Antenna) served)
    {
        var (pass, antenna) = (served.Pass, world.Antennas[served.Antenna]);
        return world.ClearParts(
            served.Antenna, satellite, pass.Window.Intersect(procedure.Allowed), antenna.SetupSeconds, antenna.TeardownSeconds)
            .SelectMany(part => Placements(pass, part, served.Antenna));
    }

    private IEnumerable<TestCandidate> Placements(VisiblePass pass, TimeWindow part, int antenna) => procedure.Placement switch
    {
        Placement.WholePass when part == pass.Window && !world.IsClipped(pass) => [TestCandidate.Fixed(antenna, part)],
        Placement.Anywhere when part.Seconds >= procedure.Seconds =>
            [new(antenna, part.Start, part.End - procedure.Seconds, procedure.Seconds)],
        Placement.Peak => procedure.StartsAround(pass.Peak)
            .Select(start => new TestCandidate(antenna, start, start, procedure.Seconds))
            .Where(candidate => part.Contains(candidate.Reach)),
        _ => [],
    };
}
