using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Formats.Sources;

/// <summary>A file's content.</summary>
/// <param name="Name">What messages call it, and what the paths inside it are relative to.</param>
public sealed record SourceFile(string Name, byte[] Bytes)
{
    private const int BytesEnoughToTell = 4096;

    /// <summary>The start of its text, by which to tell its format.</summary>
    internal string Head => TextDecoder.Decode(Bytes.AsSpan(0, Math.Min(Bytes.Length, BytesEnoughToTell)), Name, new());
}

/// <summary>Where the files that a document names come from.</summary>
public interface IFileSource
{
    /// <summary>Null, with an error, where the file cannot be had.</summary>
    /// <param name="namedAt">Where the path was written, if in a file: a relative path starts beside that file.</param>
    SourceFile? Read(string path, Place namedAt, FindingList findings);
}
