using Xunit;

namespace Gsc.Testing;

/// <summary>For tests that read from the <see cref="PublicFolder"/>.</summary>
public static class PublicData
{
    /// <summary>The path of a file or folder there. Skips the test where it is absent.</summary>
    public static string PathOrSkip(string relativePath)
    {
        var path = PublicFolder.Find(relativePath);
        Assert.SkipWhen(path is null, $"This test {PublicFolder.Advice(relativePath)}");
        return path!;
    }
}
