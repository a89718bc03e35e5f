using System.Diagnostics;
using System.Runtime.Versioning;
using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Text.Tests.Files;

public sealed class AtomicFileTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_file_is_written_with_its_folders_as_plain_UTF8()
    {
        AtomicFile.WriteText(_folder.PathOf("a/b/c.txt"), output => output.WriteLine("ø"));

        Assert.Equal("ø\n"u8.ToArray(), File.ReadAllBytes(_folder.PathOf("a/b/c.txt")));
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file_and_nothing_else()
    {
        var path = _folder.Write("result.json", "old");

        Assert.Throws<OperationCanceledException>(() => AtomicFile.WriteText(path, output =>
        {
            output.Write(new string('x', 1 << 20));
            throw new OperationCanceledException();
        }));

        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_link_stays_a_link()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Links need a privilege on Windows.");
        var target = _folder.Write("target", "old");
        var link = File.CreateSymbolicLink(_folder.PathOf("link"), target).FullName;

        AtomicFile.WriteText(link, output => output.Write("new"));

        Assert.Equal("new", File.ReadAllText(target));
    }

    [Theory]
    [InlineData("old", UnixFileMode.UserRead | UnixFileMode.UserWrite)]
    [InlineData("", UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite)]
    [UnsupportedOSPlatform("windows")]
    public void A_file_keeps_its_permissions(string old, UnixFileMode mode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no file modes.");
        var path = _folder.Write("plan.csv", old);
        File.SetUnixFileMode(path, mode);

        AtomicFile.WriteText(path, output => output.Write("new"));

        Assert.Equal(("new", mode), (File.ReadAllText(path), File.GetUnixFileMode(path)));
    }

    [Fact]
    public void A_named_pipe_is_written_to_and_stays_a_pipe()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux opens both ends of a pipe at once.");
        var path = _folder.PathOf("pipe");
        using var mkfifo = Process.Start("mkfifo", [path]);
        mkfifo.WaitForExit();
        using var pipe = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite));

        AtomicFile.WriteText(path, output => output.WriteLine("new"));

        Assert.Equal(0, new FileInfo(path).Length);
        Assert.Equal("new", pipe.ReadLine());
    }

    [Fact]
    public void A_path_that_cannot_be_written_is_bad_input()
    {
        var belowAFile = Path.Combine(_folder.Write("file", ""), "out.csv");

        Assert.Contains(
            "cannot be written", Assert.Throws<BadInputException>(() => AtomicFile.Write(belowAFile, _ => { })).Message);
        Assert.Contains("is a folder", Assert.Throws<BadInputException>(() => AtomicFile.Write(_folder.Root, _ => { })).Message);
    }
}
