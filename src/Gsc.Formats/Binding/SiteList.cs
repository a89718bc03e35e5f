using Google.Protobuf.Reflection;
using Gsc.V1;

namespace Gsc.Formats.Binding;

/// <summary>Completes the sites that came from files, once all of a list's files have been read.</summary>
internal sealed class SiteList
{
    private readonly List<Site> _fromFiles = [];

    public static FieldDescriptor Provider { get; } = Site.Descriptor.Fields[Site.ProviderFieldNumber];

    /// <summary>Where bands are all that a file says of a site's antennas, takes them off it, for its default antennas.</summary>
    public static string[] TakeBands(Site site)
    {
        if (site.Antennas is not [var only] || !only.Equals(new Antenna { Capabilities = { only.Capabilities } }))
        {
            return [];
        }

        site.Antennas.Clear();
        return [.. only.Capabilities];
    }

    public static string WithProvider(Site site) => $"{site.Name} ({site.Provider})";

    public void Add(Site site, IEnumerable<string> bands)
    {
        if (site.Antennas.Count == 0)
        {
            site.Antennas.Add(new Antenna());
        }

        foreach (var antenna in site.Antennas)
        {
            antenna.Capabilities.Add([.. bands.Except(antenna.Capabilities)]);
        }

        _fromFiles.Add(site);
    }

    /// <summary>Tells equal names apart by provider, and names the antennas, as lists seldom do and defaults cannot.</summary>
    public void Complete(IEnumerable<Site> all)
    {
        var providers = all.ToLookup(site => site.Name, site => site.Provider);
        foreach (var site in _fromFiles)
        {
            if (site.Provider != "" && providers[site.Name].Any(other => other != site.Provider))
            {
                site.Name = WithProvider(site);
            }

            foreach (var (position, antenna) in site.Antennas.Index())
            {
                antenna.Name = antenna.Name == "" ? $"{site.Name}-{position + 1}" : antenna.Name;
            }
        }

        _fromFiles.Clear();
    }
}
