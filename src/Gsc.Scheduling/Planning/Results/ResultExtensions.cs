using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

public static class ResultExtensions
{
    extension(Result result)
    {
        /// <summary>The antenna's own name stands in where another program's result does not say.</summary>
        public string SiteOf(string antenna) => result.AntennaSites.TryGetValue(antenna, out var site) ? site : antenna;

        /// <summary>Empty where the antenna's site has none.</summary>
        public string ProviderOf(string antenna) =>
            result.SiteProviders.TryGetValue(result.SiteOf(antenna), out var provider) ? provider : "";
    }
}
