using Gsc.Scheduling.Core.Validation;
using Gsc.Text.Findings;
using Gsc.V1;

namespace Gsc.Scheduling.Core.Ground;

/// <summary>Validates a scenario's providers, and gives each site one. The sites that name none share a nameless one.</summary>
internal sealed class ProviderReader
{
    private static readonly Place List = new("providers");

    private readonly Scenario _scenario;
    private readonly FieldReader _fields;

    // Site lists spell a provider as they like: KSAT, Ksat.
    private readonly OrderedDictionary<string, GroundProvider> _providers = new(StringComparer.OrdinalIgnoreCase);

    public ProviderReader(Scenario scenario, FieldReader fields)
    {
        (_scenario, _fields) = (scenario, fields);
        var names = new HashSet<string>(_providers.Comparer);
        var used = scenario.Sites.Select(site => site.Provider).ToHashSet(_providers.Comparer);
        foreach (var (provider, place) in scenario.Providers.At(List))
        {
            var name = fields.UniqueName(provider.Name, names, place / "name");
            _providers[name] = new GroundProvider(
                name, fields.Amount(provider.Fee, place / "fee"), fields.Amount(provider.MinimumSpend, place / "minimumSpend"));
            if (!used.Contains(name))
            {
                fields.Findings.Warn(
                    place / "name",
                    $"No site has the provider {Quote.Of(name)}, so it costs nothing.{Spelling.Hint(name, used)}");
            }
        }
    }

    public IReadOnlyList<GroundProvider> All => _providers.Values;

    public int PositionOf(Site site, Place place)
    {
        var listed = _scenario.Providers.Select(provider => provider.Name);
        if (_providers.TryAdd(site.Provider, new GroundProvider(site.Provider, 0, 0)) && site.Provider != "" && listed.Any())
        {
            _fields.Findings.Warn(
                place / "provider",
                $"{Quote.Of(site.Provider)} is not among the providers, so it has no fee and no minimum."
                + Spelling.Hint(site.Provider, listed));
        }

        return _providers.IndexOf(site.Provider);
    }
}
