namespace Gsc.Search.Islands;

public enum MigrationTopology
{
    /// <summary>Each island sends to the next.</summary>
    Ring,

    /// <summary>The first island exchanges with every other.</summary>
    Star,

    /// <summary>Each island sends to every other.</summary>
    Full,

    None,
}
