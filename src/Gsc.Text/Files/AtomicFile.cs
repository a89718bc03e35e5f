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

    /// <summary>Creates the file's folder too, where it is missing. A file keeps its permissions.</summary>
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
            var target = file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);

            // Renaming over a pipe or a device would replace the thing itself. Neither has a length.
            if (LeadsToDevice(file) || target is { Exists: true, Length: 0 })
            {
                using var stream = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
                if (LeadsToDevice(file) || !IsEmptyFile(stream))
                {
                    write(stream);
                    return;
                }
            }

            Replace(target.FullName, write);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(new Place(File: path), $"The file cannot be written. {error.Message}");
        }
    }

    // By name, since /dev/stdout may stand for an ordinary file that the shell holds open.
    private static bool LeadsToDevice(FileSystemInfo file) => Path.GetDirectoryName(file.FullName) is "/dev" or "/dev/fd"
        || (file.LinkTarget is not null && LeadsToDevice(file.ResolveLinkTarget(returnFinalTarget: false)!));

    // .NET does not tell a file's type, but only an ordinary file can be given a length.
    private static bool IsEmptyFile(FileStream stream)
    {
        try
        {
            stream.SetLength(stream.Length);
            return true;
        }
        catch (Exception error) when (error is IOException or NotSupportedException)
        {
            return false;
        }
    }

    // The draft is never open to more people than the file that it replaces.
    private static FileStream CreateDraft(string draft, string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, BufferSize = BufferSize };
        if (!OperatingSystem.IsWindows() && File.Exists(path))
        {
            options.UnixCreateMode = File.GetUnixFileMode(path);
        }

        return new FileStream(draft, options);
    }

    // The umask may have taken some from the draft.
    private static void CopyPermissions(string path, string draft)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(path) && File.GetUnixFileMode(path) != File.GetUnixFileMode(draft))
        {
            File.SetUnixFileMode(draft, File.GetUnixFileMode(path));
        }
    }

    private static void Replace(string path, Action<Stream> write)
    {
        var folder = Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var draft = Path.Combine(folder.FullName, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = CreateDraft(draft, path))
            {
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            CopyPermissions(path, draft);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
