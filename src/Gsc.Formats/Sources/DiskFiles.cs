using Gsc.Text.Findings;

namespace Gsc.Formats.Sources;

/// <summary>The user's own disk. Never for a request to a server, which must open no path that its caller names.</summary>
public sealed class DiskFiles : IFileSource
{
    public static DiskFiles Instance { get; } = new();

    public SourceFile? Read(string path, Place namedAt, FindingList findings)
    {
        var name = Resolve(path, namedAt.File);
        try
        {
            return new SourceFile(name, File.ReadAllBytes(name));
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            findings.Error(namedAt, $"There is no file '{name}'.{Spelling.Hint(Path.GetFileName(name), Neighbours(name))}");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            var cause = Directory.Exists(name) ? "It is a folder." : error.Message;
            findings.Error(namedAt, $"'{name}' cannot be read. {cause}");
        }

        return null;
    }

    // A scenario that was written on Windows has backslashes in its paths.
    private static string Resolve(string path, string? namedIn) => namedIn is null
        ? path
        : Path.Combine(Path.GetDirectoryName(namedIn) ?? "", path.Replace('\\', Path.DirectorySeparatorChar));

    private static IEnumerable<string> Neighbours(string path)
    {
        var folder = Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".";
        return Directory.Exists(folder)
            ? Directory.EnumerateFiles(folder, "*", new EnumerationOptions()).Select(file => Path.GetFileName(file)).Order()
            : [];
    }
}
