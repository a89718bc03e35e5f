using Gsc.Formats.Sweeps;
using Gsc.V1;

namespace Gsc.Formats.Tests.Sweeps;

public sealed class SweepCsvTests
{
    [Fact]
    public void A_factor_whose_path_is_a_scores_name_leaves_that_heading_to_the_score()
    {
        var table = new SweepResult
        {
            Axes = { new SweepAxis { Name = "sites" }, new SweepAxis { Name = "mask" } },
            ScoreDefinitions = { new ScoreDefinition { Name = "cost" }, new ScoreDefinition { Name = "sites" } },
        };
        using var output = new StringWriter();

        SweepCsv.Write(table, output);

        Assert.Equal("sites (varied),mask,seed,status,cost,sites,reason,result", $"{output}".TrimEnd());
    }
}
