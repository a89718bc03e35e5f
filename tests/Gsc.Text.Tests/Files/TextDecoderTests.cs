using System.Text;
using Gsc.Text.Files;
using Gsc.Text.Findings;

namespace Gsc.Text.Tests.Files;

public sealed class TextDecoderTests
{
    private const string Sample = "site\r\nTromsø 衛星\n";

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public void Unicode_is_read_in_every_form(string encoding, bool marked)
    {
        var findings = new FindingList();
        var bytes = Encoding.GetEncoding(encoding).GetBytes(marked ? $"\uFEFF{Sample}" : Sample);

        Assert.Equal(Sample, TextDecoder.Decode(bytes, "f", findings));
        Assert.Empty(findings.All);
    }

    [Fact]
    public void A_legacy_byte_is_read_as_Western_with_a_warning_at_its_line()
    {
        var findings = new FindingList();

        Assert.Equal("ø\nTromsø €", TextDecoder.Decode([.. "ø\nTroms"u8, 0xF8, (byte)' ', 0x80], "f.csv", findings));
        Assert.StartsWith("f.csv:2: The file is not UTF-8", Assert.Single(findings.Warnings).ToString());
    }
}
