using Gsc.Scheduling.Core.Demands;
using Gsc.Scheduling.Core.Passes;
using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Kinds.PassSharing.Rules;

/// <summary>Validates pass sharing. Field by field, a later rule overrides an earlier one, and a pass table's row both.</summary>
internal sealed class SharingRuleReader(Setting setting, FieldReader fields)
{
    private const double UsualGamma = 0.5;
    private const int LowestPriority = 1000;

    public IValidDemand Read(DemandInput input)
    {
        var (scenario, sharing, top) = (input.Scenario, input.As<V1.PassSharing>(), input.Place);
        var gamma = sharing.HasGamma ? fields.Number(sharing.Gamma, 0, 1, top / "gamma") : UsualGamma;
        var usual = new PassTerms(fields.Duration(sharing.MinDuration, top / "minDuration") ?? 0);
        PassTerms[] bySatellite = [.. setting.Satellites.Select(_ => usual)];
        foreach (var (rule, place) in sharing.Rules.At(top / "rules"))
        {
            var overrides = new Overrides(
                fields.Duration(rule.MinDuration, place / "minDuration"),
                Priority(rule.HasPriority, rule.Priority, place),
                Antenna(rule.Antenna, place));
            foreach (var satellite in fields.Select(setting.Satellites, rule.Satellites, place / "satellites"))
            {
                bySatellite[satellite] = overrides.Over(bySatellite[satellite]);
            }
        }

        var rows = (scenario.Passes?.Rows ?? []).At(new Place("passes") / "rows");
        Overrides[] byRow = [.. rows.Select(row => ReadRow(row.Item, row.Place))];
        NestedRows.Warn(rows, setting, fields);
        var seeksAssignment = (input.MentionOf(SharingScores.Assignment) ?? input.MentionOf(SharingScores.Merit)) is not null;
        return new ValidSharing(gamma, bySatellite, byRow, seeksAssignment);
    }

    private Overrides ReadRow(Pass row, Place place)
    {
        // The passes over a site that the scenario lacks are left out, with all that they say.
        if (setting.Sites.Find(row.Site) is not (>= 0 and var site))
        {
            return default;
        }

        var antenna = Antenna(row.Antenna, place);
        if (antenna is { } preferred && setting.Antennas[preferred].Site != site)
        {
            var own = string.Join(", ", setting.Sites[site].Antennas.Select(other => setting.Antennas[other].Name));
            fields.Error(place / "antenna", $"{Quote.Of(row.Antenna)} is not at {Quote.Of(row.Site)}, which has {own}.");
        }

        return new Overrides(null, Priority(row.HasPriority, row.Priority, place), antenna);
    }

    private int? Priority(bool isGiven, int priority, Place owner) =>
        isGiven ? fields.Count(priority, 1, LowestPriority, owner / "priority") : null;

    private int? Antenna(string name, Place owner) =>
        name != "" && setting.Antennas.Require(name, owner / "antenna", fields.Findings) is >= 0 and var antenna ? antenna : null;

    private readonly record struct Overrides(int? MinSeconds, int? Priority, int? Antenna)
    {
        public PassTerms Over(PassTerms terms) =>
            new(MinSeconds ?? terms.MinSeconds, Priority ?? terms.Priority, Antenna ?? terms.PreferredAntenna);
    }

    private sealed class ValidSharing(double gamma, PassTerms[] bySatellite, Overrides[] byRow, bool seeksAssignment)
        : IValidDemand
    {
        public Demand Compile(World whole)
        {
            var world = whole.WithoutFirstPasses(whole.WasBooked);
            return new SharingDemand(world, Array.ConvertAll(world.Passes.All.ToArray(), TermsOf), gamma)
            {
                SeeksAssignment = seeksAssignment,
            };
        }

        private PassTerms TermsOf(VisiblePass pass)
        {
            var terms = pass.Row < 0 ? bySatellite[pass.Satellite] : byRow[pass.Row].Over(bySatellite[pass.Satellite]);
            return terms with { MinSeconds = Math.Max(1, terms.MinSeconds) };
        }
    }
}
