using Gsc.Bench;

var benchmarks = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

if (benchmarks.Find(benchmark => benchmark.Name == args.FirstOrDefault()) is not { } chosen)
{
    Console.Error.WriteLine("Usage: dotnet run -c Release --project bench/Gsc.Bench -- NAME [OPTIONS]\n");
    benchmarks.ForEach(benchmark => Console.Error.WriteLine($"  {benchmark.Name,-20}{benchmark.Summary}"));
    return 2;
}

var card = new Scorecard();
try
{
    await chosen.RunAsync(card, args[1..]);
    return card.AllMet ? 0 : 1;
}
catch (MissingDataException missing)
{
    Console.Error.WriteLine(missing.Message);
    return 2;
}
