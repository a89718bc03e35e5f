using Gsc.Scheduling.Core.Time;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Gateway.Limits;

/// <summary>The door that every scenario comes through: it must be valid, and within this server's limits.</summary>
internal sealed class Admission(ScenarioValidator validator, LimitOptions limits)
{
    private static readonly Place Constellations = new("constellations");
    private static readonly Place Search = new("search");

    /// <exception cref="BadInputException">With every error.</exception>
    public ValidScenario Admit(Scenario? scenario) => Admit(scenario, validator.Validate);

    /// <summary>For a scenario that needs no demand.</summary>
    /// <exception cref="BadInputException">With every error.</exception>
    public ValidScenario AdmitForPasses(Scenario? scenario) => Admit(scenario, ScenarioValidator.ValidateForPasses);

    private static void Check(FindingList findings, Place place, double amount, string noun, double most, string flag)
    {
        if (amount > most)
        {
            findings.Error(
                place, $"{amount:#,0.##} {noun} are over this server's limit of {most:#,0.##}. Ask for fewer, or raise {flag}.");
        }
    }

    private ValidScenario Admit(Scenario? scenario, Func<Scenario, ValidScenario> validate)
    {
        CheckStatedSizes(scenario ?? throw new BadInputException(new Place("scenario"), "A scenario is needed."));
        var valid = validate(scenario);

        var findings = new FindingList();
        Check(findings, Constellations, valid.Setting.Satellites.Count, "satellites", limits.Satellites, "--max-satellites");
        Check(findings, default, Workload.Candidates(valid), "candidate bookings", limits.Candidates, "--max-candidates");
        findings.ThrowIfErrors();
        return valid;
    }

    // These come first, because validation itself takes time and memory in proportion to them.
    private void CheckStatedSizes(Scenario scenario)
    {
        var (findings, search) = (new FindingList(), scenario.Search ?? new SearchSettings());
        var walkers = Workload.WalkerSatellites(scenario);
        var antennas = scenario.Sites.Sum(site => Math.Max(1, site.Antennas.Count));
        var days = ((double?)scenario.Horizon?.End?.Seconds - scenario.Horizon?.Start?.Seconds) / Seconds.PerDay ?? 0;

        Check(findings, Constellations, walkers, "satellites", limits.Satellites, "--max-satellites");
        Check(findings, new Place("sites"), antennas, "antennas", limits.Antennas, "--max-antennas");
        Check(findings, new Place("horizon"), days, "days", limits.Horizon.TotalDays, "--max-horizon");
        Check(findings, Search / "population", search.Population, "individuals", limits.Population, "--max-population");
        Check(findings, Search / "islands", search.Islands, "islands", limits.Islands, "--max-islands");
        findings.ThrowIfErrors();

        var pairs = Workload.SelectorMatches(scenario);
        Check(findings, default, pairs, "pairs of a satellite and a selector", limits.Candidates, "--max-candidates");
        findings.ThrowIfErrors();
    }
}
