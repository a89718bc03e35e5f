namespace Gsc.Formats.Tests.Sources;

public sealed class UploadedFilesTests
{
    private const string TwoMasks = Upload.Head + """
        sites:
          - { name: redu, mask: redu/mask.csv }
          - { name: troll, mask: troll/mask.csv }
        """;

    private const string Low = "azimuth,elevation\n0,5\n", High = "azimuth,elevation\n0,20\n";

    [Fact]
    public void Two_unlike_files_of_one_name_are_refused() => Assert.All(
        new Upload(TwoMasks, ("mask.csv", Low), ("mask.csv", High)).Errors(),
        error => Assert.Contains("Several files called 'mask.csv' were sent", error));

    [Fact]
    public void One_file_that_stands_for_two_paths_is_warned_of() => Assert.Contains(
        "'troll/mask.csv' and 'redu/mask.csv' are both read from",
        Assert.Single(new Upload(TwoMasks, ("mask.csv", Low)).File.Warnings).Message);

    [Fact]
    public void Files_that_came_with_their_folders_are_told_apart()
    {
        var upload = new Upload(TwoMasks, ("redu/mask.csv", Low), ("troll/mask.csv", High));

        Assert.Equal([5, 20], upload.Valid().Sites.Select(site => site.Mask[0].ElevationDeg));
        Assert.Empty(upload.File.Warnings);
    }
}
