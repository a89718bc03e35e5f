using Gsc.Text.Findings;

namespace Gsc.Formats.Sources;

/// <summary>
/// Files that came with a request. A browser sends names without folders, so a path is matched by its last part.
/// </summary>
public sealed class UploadedFiles(IReadOnlyList<SourceFile> files) : IFileSource
{
    public SourceFile? Read(string path, Place namedAt, FindingList findings)
    {
        var name = LastPart(path);
        var file = files.FirstOrDefault(upload => upload.Name == path)
            ?? files.FirstOrDefault(upload => LastPart(upload.Name).Equals(name, StringComparison.OrdinalIgnoreCase));
        if (file is null)
        {
            var hint = Spelling.Hint(name, files.Select(upload => LastPart(upload.Name)));
            findings.Error(namedAt, $"The file {Quote.Of(name)} was not sent. Add it to the upload.{hint}");
        }

        return file;
    }

    private static string LastPart(string path) => path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
}
