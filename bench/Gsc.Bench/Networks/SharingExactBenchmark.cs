namespace Gsc.Bench.Networks;

internal sealed class SharingExactBenchmark : IBenchmark
{
    public string Name => "sharing-exact";

    public string Summary => "The default search beside the shaving model on pass sharing (option: the seconds; 10)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        BesideExact.Run(
            card, options, ["sharing-svalbard-2", "sharing-svalbard-4"], ["cancelled", "connectedHours", "merit"],
            scores => scores["merit"]);
        return Task.CompletedTask;
    }
}
