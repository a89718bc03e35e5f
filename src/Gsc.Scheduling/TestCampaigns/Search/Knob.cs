namespace Gsc.Scheduling.TestCampaigns.Search;

internal static class Knob
{
    public static double Of(string name, double usual) => Environment.GetEnvironmentVariable(name) is { } text ? double.Parse(text) : usual;
}
