namespace Gsc.Formats;

/// <summary>The text files that are built into this assembly.</summary>
internal static class Resources
{
    public static string Read(string name)
    {
        using var reader = new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"The build lacks the resource {name}."));
        return reader.ReadToEnd();
    }
}
