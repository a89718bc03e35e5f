using Gsc.Scheduling.Core.Fleets;

namespace Gsc.Scheduling.Tests.Core.Fleets;

public sealed class SelectorTests
{
    [Theory]
    [InlineData("ISS [ZARYA] (A)", true)]
    [InlineData("ISS [Z*", true)]
    [InlineData("*A*A*(?)", true)]
    [InlineData("stations", true)]
    [InlineData("25544", true)]
    [InlineData("ISS", false)]
    [InlineData("iss*", false)]
    [InlineData("ISS [YZ]*", false)]
    [InlineData("*(A)?", false)]
    public void Only_star_and_question_mark_are_special(string entry, bool selects) =>
        Assert.Equal(
            selects,
            Selector.Selects(entry, new Satellite("ISS [ZARYA] (A)") { Constellation = "stations", CatalogueNumber = 25544 }));
}
