using System.Text;
using Gsc.Text.Findings;

namespace Gsc.Text.Files;

/// <summary>Writes a file so that a reader, or a crash, finds the old content or the new, and never a part.</summary>
public static class AtomicFile
{
    private const int BufferSize = 1 << 16;

    /// <summary>Writes UTF-8 with no byte-order mark, and line feeds on every system.</summary>
    /// <exception cref="BadInputException">The path cannot be written.</exception>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream => WriteText(stream, write));

    /// <summary>
    /// Writes the same text as <see cref="WriteText(string, Action{TextWriter})"/> to a stream, which stays open.
    /// </summary>
    public static void WriteText(Stream stream, Action<TextWriter> write)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), BufferSize, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    }

    /// <summary>Creates the file's folder too, where it is missing.</summary>
    /// <exception cref="BadInputException">The path cannot be written.</exception>
    public static void Write(string path, Action<Stream> write)
    {
        if (path.Length == 0 || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
        {
            throw new BadInputException(default, $"{Quote.Of(path)} is a folder. Give the name of a file to write.");
        }

        try
        {
            var file = new FileInfo(path);
            if (IsDevice(file))
            {
                using var device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                write(device);
                return;
            }

            Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(new Place(File: path), $"The file cannot be written. {error.Message}");
        }
    }

    // Renaming over /dev/null or /dev/stdout would replace the device itself.
    private static bool IsDevice(FileInfo file) => file.DirectoryName is "/dev" or "/dev/fd";

    private static void Replace(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var draft = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.None, BufferSize))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
