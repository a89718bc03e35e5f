using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Planning;
using Gsc.V1;
using static Gsc.Scheduling.Tests.Core.Prediction.Fleet;

namespace Gsc.Scheduling.Tests.Core.Prediction;

public sealed class ConstellationReaderTests
{
    private static readonly string Damaged = Set("BROKEN", 9, revPerDay: -1);

    private static Constellation Mixed => Of("fleet", Set("PROBE", 1), Set("", 2), Set("DEB", 3), Set("DEB", 100_004));

    [Fact]
    public void A_satellite_has_its_name_or_its_number_or_both() =>
        Assert.Equal(["PROBE", "2", "DEB (3)", "DEB (100004)"], NamesOf(Mixed));

    [Theory]
    [InlineData("P*", "PROBE")]
    [InlineData("00002", "2")]
    [InlineData("A0004", "DEB")]
    [InlineData("DEB (3)", "DEB")]
    [InlineData("DEB", "DEB (3)", "DEB (100004)")]
    public void Include_takes_names_patterns_and_numbers(string entry, params string[] names) =>
        Assert.Equal(names, NamesOf(new Constellation(Mixed) { Include = { entry } }));

    [Fact]
    public void A_shared_name_selects_all_who_bear_it()
    {
        var scenario = ScenarioOf(Mixed);
        scenario.Blackouts.Add(new Blackout { Satellites = { "DEB" }, Start = Sample.At(0), End = Sample.At(9) });

        var satellites = ScenarioValidator.ValidateForPasses(scenario).Setting.Satellites;

        Assert.Equal([false, false, true, true], satellites.Select(satellite => satellite.Blackouts != TimeSet.Empty));
    }

    [Fact]
    public void Several_sets_are_one_satellite_which_is_stale_only_where_they_leave_it_so()
    {
        var scenario = Read(Of("fleet", Set("PROBE [Segment 01]", 1, -40), Set("PROBE [Segment 02]", 1, -1), Set("PROBE", 1, 3)));

        Assert.Equal("PROBE", Assert.Single(scenario.Setting.Satellites).Name);
        Assert.Empty(scenario.Warnings);
    }

    [Fact]
    public void Exclude_leaves_out_what_include_takes() => Assert.Equal(
        ["PROBE", "DEB"], NamesOf(new Constellation(Mixed) { Include = { "P*", "DEB" }, Exclude = { "3" } }));

    [Fact]
    public void Objects_with_one_name_and_no_number_are_told_apart_by_designator()
    {
        var both = Ephemeris("UNKNOWN", "2024-901A");
        both.Elements.Text += "\n" + Ephemeris("UNKNOWN", "2024-901B").Elements.Text;

        Assert.Equal(["UNKNOWN (2024-901A)", "UNKNOWN (2024-901B)"], NamesOf(both));
        Assert.Equal(["UNKNOWN"], NamesOf(new Constellation(both) { Include = { "2024-901B" } }));
    }

    [Fact]
    public void One_designator_in_two_constellations_is_a_warning() => Assert.Contains(
        "'OTHER' has the designator 2024-901A",
        Read(Ephemeris("PROBE", "2024-901A"), new(Ephemeris("OTHER", "24901A")) { Name = "b" }).Warnings.Single().Message);

    [Fact]
    public void Stale_sets_get_one_warning_for_the_lot()
    {
        var scenario =
            Read(Of("fleet", Set("OLD", 1, -10), Set("OLDER", 2, -20), Set("HIGH", 3, -20, revPerDay: 2), Set("NEW", 4)));

        Assert.Matches("^2 element sets are stale.*'OLDER' is 22 days", Assert.Single(scenario.Warnings).Message);
    }

    [Fact]
    public void A_damaged_set_is_a_warning_with_its_line()
    {
        var scenario = Read(new Constellation(Of("fleet", Set("BRIGHT", 1), Damaged)) { Include = { "BR*" } });

        Assert.Equal("BRIGHT", Assert.Single(scenario.Setting.Satellites).Name);
        Assert.StartsWith(
            "fleet.csv:3: The set of 'BROKEN' is left out. The mean motion is -1.", $"{Assert.Single(scenario.Warnings)}");
    }

    [Theory]
    [InlineData("BROKEN")]
    [InlineData("9")]
    public void It_is_an_error_where_any_selector_asks_for_it(string entry)
    {
        var scenario = ScenarioOf(new Constellation(Of("fleet", Set("PROBE", 1), Damaged)) { Include = { "PROBE", entry } });
        scenario.Blackouts.Add(new Blackout { Satellites = { entry }, Start = Sample.At(0), End = Sample.At(9) });

        var errors = ErrorsOf(scenario);

        Assert.Equal(["constellations[0].include[1]", "blackouts[0].satellites[0]"], errors.Select(error => error.Place.Field));
        Assert.All(errors, error => Assert.Contains("damaged element set, at fleet.csv:3. The mean motion", error.Message));
    }

    [Fact]
    public void It_is_an_error_where_nothing_else_is_left() =>
        Assert.StartsWith(
            "fleet.csv:2: The set of 'BROKEN' cannot", $"{Assert.Single(ErrorsOf(ScenarioOf(Of("fleet", Damaged))))}");

    [Fact]
    public void A_flood_of_damage_is_counted()
    {
        var warnings = Read(Of("fleet", [Set("PROBE", 1), .. Enumerable.Repeat(Damaged, 500)])).Warnings;

        Assert.Equal("fleet.csv:23: From here on, 480 more sets are damaged.", $"{warnings[^1]}");
    }

    [Fact]
    public void One_object_cannot_be_in_two_constellations() => Assert.Contains(
        "'PROBE' (1) is already in the constellation 'fleet'",
        Assert.Single(ErrorsOf(ScenarioOf(Mixed, Of("more", Set("PROBE", 1))))).Message);

    [Fact]
    public void Every_fault_of_a_Walker_pattern_is_named()
    {
        var walker = new Walker { Satellites = 25, Planes = 3, Phasing = 3, InclinationDeg = 190, AltitudeKm = 23_222_000 };

        var errors =
            ErrorsOf(ScenarioOf(new Constellation { Name = "next", Walker = walker }, new Constellation { Name = "none" }));

        Assert.Equal(
            ["[0].walker.satellites", "[0].walker.phasing", "[0].walker.inclinationDeg", "[0].walker.altitudeKm", "[1]"],
            errors.Select(error => error.Place.Field!["constellations".Length..]));
    }
}
