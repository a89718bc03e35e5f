using System.Text;
using Gsc.Orbits.Elements;
using Gsc.Orbits.Tests.Passes;

namespace Gsc.Orbits.Tests.Elements;

public sealed class ElementFuzzTests
{
    [Theory]
    [MemberData(nameof(Samples.Formats), MemberType = typeof(Samples))]
    public void Any_damage_gives_sets_that_can_be_flown_or_a_report(string format)
    {
        var files = Fuzz.Mutants(Samples.ByFormat[format], 1500)
            .Select(bytes => ElementFile.Read(Encoding.UTF8.GetString(bytes), "f")).ToList();

        Assert.All(files, file => Assert.NotEqual(0, file.Sets.Count + file.Damaged.Count));
        Assert.All(files.SelectMany(file => file.Damaged), damaged => Assert.Equal("f", damaged.Place.File));
        Assert.All(files.SelectMany(file => file.Sets).Select(set => set.Elements).Distinct(), AssertPassesAreSound);
    }

    [Fact]
    public void A_changed_digit_in_a_TLE_never_goes_unnoticed() => Assert.All(
        Samples.Tle.Index().Where(letter => char.IsAsciiDigit(letter.Item)),
        digit =>
        {
            var changed = Samples.Tle.Remove(digit.Index, 1).Insert(digit.Index, $"{(digit.Item - '0' + 1) % 10}");
            var file = ElementFile.Read(changed, "f");

            Assert.NotEqual(0, file.Warnings.Count + file.Damaged.Count);
        });

    [Fact]
    public void The_extremes_of_every_element_neither_throw_nor_hang() => Assert.All(
        from motion in new[] { 0.00001, 0.04, 1, 2, 17, 20 }
        from eccentricity in new[] { 0, 0.6, 0.9999999 }
        from inclination in new[] { 0, 180.0 }
        from drag in new[] { -1000, 0, 1000.0 }
        select new OrbitalElements(Zoo.Epoch.AddDays(-3), motion, eccentricity, inclination, 0, 0, 180, drag),
        AssertPassesAreSound);

    private static void AssertPassesAreSound(OrbitalElements orbit) => Assert.All(
        PassChecker.Predict(orbit, Zoo.Hours(12, 14), Zoo.Stations["temperate"]),
        pass => Assert.True(
            pass.Start <= pass.Peak && pass.Peak <= pass.End && pass.PeakElevationDeg is >= 5 and <= 90, $"{pass}"));
}
