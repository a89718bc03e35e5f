using Gsc.Formats.Scenarios;
using Gsc.Formats.Sources;
using Gsc.Scheduling.Kinds;
using Gsc.Scheduling.Planning;
using Gsc.Text.Findings;

namespace Gsc.Formats.Tests.Scenarios;

public sealed class StarterFilesTests
{
    public static TheoryData<string> Kinds => [.. DemandKinds.Names, DemandKinds.Mixed];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Each_kind_has_a_valid_starter_that_needs_no_other_file(string kind)
    {
        var file = ScenarioFile.Read("s.yaml", new UploadedFiles([Upload.Text("s.yaml", StarterFiles.Of(kind))]));
        var valid = file.Validate(new ScenarioValidator().Validate);

        Assert.Equal(kind, DemandKinds.NameOf(valid.Message));
        Assert.Empty(file.Warnings.Concat(valid.Warnings));
    }

    [Fact]
    public void A_kind_is_found_in_any_case_and_a_slip_gets_a_hint()
    {
        Assert.Equal(StarterFiles.Of("testCampaign"), StarterFiles.Of("test-campaign"));
        Assert.EndsWith(
            "Did you mean 'linkQuotas'?", Assert.Throws<BadInputException>(() => StarterFiles.Of("linkQuota")).Message);
    }
}
