namespace Gsc.Bench.Networks;

internal sealed class ContactsExactBenchmark : IBenchmark
{
    public string Name => "contacts-exact";

    public string Summary => "The default search beside CP-SAT on contact plans (option: the seconds; 10)";

    public Task RunAsync(Scorecard card, string[] options)
    {
        BesideExact.Run(
            card, options, ["contacts-belts", "contacts-cubesats"], ["violations", "contacts"],
            scores => (-scores["violations"], scores["contacts"]));
        return Task.CompletedTask;
    }
}
