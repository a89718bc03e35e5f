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

    [Fact]
    public void Every_published_state_agrees_within_a_millimetre()
    {
        var cases = PublishedCases();

        Assert.Equal(33, cases.Count);
        Assert.All(cases.Where(one => one.Set.CatalogueNumber != FailsAtEpoch), one =>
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
        var set = PublishedCases().Last(one => one.Set.CatalogueNumber == catalogueNumber).Set;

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
                Assert.Equal(int.Parse(number), sets[cases.Count].CatalogueNumber);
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
