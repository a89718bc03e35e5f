namespace Gsc.Bench;

/// <summary>One measurement. Every class that implements this is found and listed by its name.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Summary { get; }

    /// <summary>Prints its figures as Markdown, and holds them against their targets.</summary>
    /// <param name="options">What followed the name on the command line.</param>
    Task RunAsync(Scorecard card, string[] options);
}
