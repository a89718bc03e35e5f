using Xunit;

namespace Gsc.Testing;

/// <summary>Public orbit files and benchmark cases, which lie beside the checkout and not in it.</summary>
public static class PublicData
{
    /// <summary>The path of a file or folder there. Skips the test where it is absent.</summary>
    public static string PathOrSkip(string relativePath)
    {
        var path = Repository.PathOf(Path.Combine(Environment.GetEnvironmentVariable("GSC_DATA") ?? "../shared", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"Needs {relativePath} in the folder GSC_DATA. See docs/data.md.");
        return path;
    }
}
