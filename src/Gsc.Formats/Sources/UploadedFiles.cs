using Gsc.Text.Findings;

namespace Gsc.Formats.Sources;

/// <summary>
/// Files that came with one request. A browser sends names without folders, so a path is matched by its last part.
/// </summary>
public sealed class UploadedFiles(IReadOnlyList<SourceFile> files) : IFileSource
{
    // Paths compare only within one document, since each is relative to its own.
    private readonly Dictionary<(string Upload, string? Document), string> _firstPaths = [];

    public SourceFile? Read(string path, Place namedAt, FindingList findings)
    {
        var name = LastPart(path);
        var matches = files.Where(upload => upload.Name == path).ToList() is [_, ..] exact
            ? exact
            : [.. files.Where(upload => LastPart(upload.Name).Equals(name, StringComparison.OrdinalIgnoreCase))];
        if (matches is not [var file, ..])
        {
            var hint = Spelling.Hint(name, files.Select(upload => LastPart(upload.Name)));
            findings.Error(namedAt, $"The file {Quote.Of(name)} was not sent. Add it to the upload.{hint}");
            return null;
        }

        // No document names the main file, which comes first.
        if (namedAt != default && matches.Skip(1).Any(other => !other.Bytes.AsSpan().SequenceEqual(file.Bytes)))
        {
            findings.Error(namedAt, $"Several files called {Quote.Of(name)} were sent, and they differ. Give each its own name.");
            return null;
        }

        var key = (file.Name, namedAt.File);
        if (!_firstPaths.TryAdd(key, path) && FoldersOf(_firstPaths[key]) != FoldersOf(path))
        {
            findings.Warn(
                namedAt,
                $"{Quote.Of(path)} and {Quote.Of(_firstPaths[key])} are both read from the one {Quote.Of(name)} that was sent. "
                + "If they differ, give each its own name.");
        }

        return file;
    }

    private static string LastPart(string path) => path.Split('/', '\\')[^1];

    private static string FoldersOf(string path) => string.Join('/', path.Split('/', '\\')[..^1].Where(folder => folder != "."));
}
