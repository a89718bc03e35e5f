namespace Gsc.Grains.Telemetry;

/// <summary>Who the work in hand is done for. It is stored as a creator, and logged with each change.</summary>
public static class Caller
{
    private static readonly AsyncLocal<string?> Current = new();

    /// <summary>An API key's name or a token's subject. It holds for all that the setter goes on to call.</summary>
    public static string Name
    {
        get => Current.Value ?? "anonymous";
        set => Current.Value = value;
    }
}
