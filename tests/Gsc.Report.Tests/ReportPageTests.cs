using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Gsc.V1;

namespace Gsc.Report.Tests;

public class ReportPageTests
{
    public static TheoryData<string> EntryModules =>
        [.. ReportAssets.All.Keys.Where(path => path.EndsWith("/main.js", StringComparison.Ordinal))];

    [Theory]
    [MemberData(nameof(EntryModules))]
    public void A_bundle_keeps_no_module_syntax_and_nothing_that_would_end_its_element(string entry) =>
        Assert.DoesNotMatch(new Regex(@"^\s*(import|export)\b|</script|<!--", RegexOptions.Multiline), ModuleBundle.Of(entry));

    [Fact]
    public void No_script_parses_text_as_markup() =>
        Assert.All(
            ReportAssets.All.Values,
            source => Assert.DoesNotMatch(@"innerHTML|outerHTML|insertAdjacentHTML|document\.write|\beval\(", source));

    [Fact]
    public void The_policy_allows_the_pages_own_script_alone_and_a_name_is_never_markup()
    {
        var output = new MemoryStream();

        PlanReport.Write(
            output, new Result { Scenario = "</title><script>alert(1)</script>", Warnings = { "<img src=x>" } }, network: null);

        var page = Encoding.UTF8.GetString(output.ToArray());
        var script = page.Split("<script type=\"module\" async>")[1].Split("</script>")[0];
        Assert.Contains(
            $"default-src 'none'; script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}';",
            page);
        Assert.DoesNotContain("<script>", page);
        Assert.DoesNotContain("<img", page);
    }
}
