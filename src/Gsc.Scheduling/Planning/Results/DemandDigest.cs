using System.Security.Cryptography;
using Google.Protobuf;
using Gsc.Scheduling.Core.Demands;
using Gsc.V1;

namespace Gsc.Scheduling.Planning.Results;

/// <summary>Tells whether two scenarios ask for the same, whatever has become of their orbits, antennas and prices.</summary>
internal static class DemandDigest
{
    private const int Bytes = 8;

    public static string Of(Scenario scenario, World world)
    {
        var search = scenario.Search ?? new SearchSettings();
        var asked = new Scenario
        {
            Horizon = scenario.Horizon,
            Constellations = { world.Satellites.Select(one => one.Name).Order(StringComparer.Ordinal).Select(Named) },
            Demands = { scenario.Demands },
            Search = new() { Objectives = { search.Objectives }, Limits = { search.Limits }, Weights = { search.Weights } },
        };
        if (Scenario.Descriptor.FindFieldByNumber((int)scenario.DemandCase)?.Accessor is { } demand)
        {
            demand.SetValue(asked, demand.GetValue(scenario));
        }

        return Convert.ToHexStringLower(SHA256.HashData(asked.ToByteArray()), 0, Bytes);

        static Constellation Named(string name) => new() { Name = name };
    }
}
