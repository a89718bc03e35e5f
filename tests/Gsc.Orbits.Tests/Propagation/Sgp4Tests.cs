using Gsc.Orbits.Elements;
using Gsc.Orbits.Numerics;
using Gsc.Orbits.Propagation;

namespace Gsc.Orbits.Tests.Propagation;

/// <summary>Against the verification set of Vallado, Crawford, Hujsak and Kelso.</summary>
public sealed class Sgp4Tests
{
    private const double MillimetreInKm = 1e-6;

    // Its one published row is left over from the object before it.
    private const int FailsAtEpoch = 33334;

    // A few of the set, near the Earth and in both resonances, for where the whole is not at hand.
    [Theory]
    [InlineData(
        "1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753",
        "2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667",
        720, -7134.59340119, 6531.68641334, 3260.27186483)]
    [InlineData(
        "1 06251U 62025E   06176.82412014  .00008885  00000-0  12808-3 0  3985",
        "2 06251  58.0579  54.0425 0030035 139.1568 221.1854 15.56387291  6774",
        360, 4993.62642836, 2890.54969900, -3600.40145627)]
    [InlineData(
        "1 28057U 03049A   06177.78615833  .00000060  00000-0  35940-4 0  1836",
        "2 28057  98.4283 247.6961 0000884  88.1964 271.9322 14.35478080140550",
        360, 2801.25607157, 5455.03931333, -3692.12865695)]
    [InlineData(
        "1 08195U 75081A   06176.33215444  .00000099  00000-0  11873-3 0   813",
        "2 08195  64.1586 279.0717 6877146 264.7651  20.2257  2.00491383225656",
        360, 19089.29762968, 3107.89495018, 39958.14661370)]
    [InlineData(
        "1 28626U 05008A   06176.46683397 -.00000205  00000-0  10000-3 0  2190",
        "2 28626   0.0019 286.9433 0000335  13.7918  55.6504  1.00270176  4891",
        360, 2467.44290178, 42093.60909959, 5.15062987)]
    public void A_published_position_agrees_within_a_millimetre(
        string line1, string line2, double minutes, double x, double y, double z)
    {
        var model = new Sgp4(Assert.Single(ElementFile.Read($"{line1}\n{line2}", "").Sets).Elements);

        Assert.InRange((model.StateAt(minutes).PositionKm - new Vector3D(x, y, z)).Length, 0, MillimetreInKm);
    }

    [Fact]
    public void Every_published_state_agrees_within_a_millimetre()
    {
        var cases = PublishedCases();

        Assert.Equal(33, cases.Count);
        Assert.All(cases.Where(one => one.Set.Label.CatalogueNumber != FailsAtEpoch), one =>
        {
            var model = new Sgp4(one.Set.Elements);
            Assert.NotEmpty(one.Rows);
            foreach (var row in one.Rows)
            {
                var state = model.StateAt(row[0]);
                Assert.Equal(PropagationFault.None, state.Fault);
                Assert.InRange((state.PositionKm - new Vector3D(row[1], row[2], row[3])).Length, 0, MillimetreInKm);
                Assert.InRange(
                    (state.VelocityKmPerSecond - new Vector3D(row[4], row[5], row[6])).Length, 0, MillimetreInKm / 100);
            }
        });
    }

    [Theory]
    [InlineData(22312, 494.2028672, 1)]
    [InlineData(28350, 1560, 1)]
    [InlineData(28872, 55, 6)]
    [InlineData(29141, 440, 6)]
    [InlineData(33333, 25, 4)]
    [InlineData(FailsAtEpoch, 0, 3)]
    [InlineData(20413, 1844345, 6)]
    public void It_fails_where_and_as_the_published_run_does(int catalogueNumber, double minutes, int errorCode)
    {
        var set = PublishedCases().Last(one => one.Set.Label.CatalogueNumber == catalogueNumber).Set;

        Assert.Equal(errorCode, (int)new Sgp4(set.Elements).StateAt(minutes).Fault);
    }

    private static List<(ElementSet Set, List<double[]> Rows)> PublishedCases()
    {
        var sets = ElementFile.Read(File.ReadAllText(PublicData.PathOrSkip("data/sgp4/SGP4-VER.TLE")), "SGP4-VER.TLE").Sets;
        var cases = new List<(ElementSet Set, List<double[]> Rows)>();
        foreach (var line in File.ReadLines(PublicData.PathOrSkip("data/sgp4/tcppver.out")))
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (words is [var number, "xx"])
            {
                Assert.Equal(int.Parse(number), sets[cases.Count].Label.CatalogueNumber);
                cases.Add((sets[cases.Count], []));
            }
            else
            {
                cases[^1].Rows.Add([.. words.Take(7).Select(double.Parse)]);
            }
        }

        return cases;
    }
}
