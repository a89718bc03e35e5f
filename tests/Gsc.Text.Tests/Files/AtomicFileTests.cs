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

    [Fact]
    public void A_path_that_cannot_be_written_is_bad_input()
    {
        var belowAFile = Path.Combine(_folder.Write("file", ""), "out.csv");

        Assert.Contains(
            "cannot be written", Assert.Throws<BadInputException>(() => AtomicFile.Write(belowAFile, _ => { })).Message);
        Assert.Contains("is a folder", Assert.Throws<BadInputException>(() => AtomicFile.Write(_folder.Root, _ => { })).Message);
    }
}
