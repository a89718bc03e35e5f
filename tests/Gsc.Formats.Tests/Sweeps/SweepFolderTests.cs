using Gsc.Formats.Results;
using Gsc.Formats.Sweeps;
using Gsc.V1;

namespace Gsc.Formats.Tests.Sweeps;

public sealed class SweepFolderTests
{
    [Fact]
    public void An_earlier_sweeps_rows_go_whole_and_other_files_stay()
    {
        using var scratch = new ScratchFolder();
        var replan = SampleResult.Create();
        replan.Plans[0].Changes = new Changes();
        ResultFolder.Write(scratch.PathOf("rows/1"), replan, network: null);
        var notes = scratch.Write("rows/2/notes.txt", "");

        new SweepFolder(scratch.Root).RemoveStale(new SweepResult());

        Assert.Equal([notes], Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories));
    }
}
