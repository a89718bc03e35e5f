using Gsc.Formats.Documents;
using Gsc.Text.Findings;

namespace Gsc.Formats.Tests.Documents;

public sealed class DocumentTests
{
    [Theory]
    [InlineData("a.yaml", "a: 1\nb: [x, ~]")]
    [InlineData("a.yaml", "---\na:\u00A01 # one\nb:\n\u00A0\u00A0-\u00A0x\n\u00A0\u00A0-\n---\n")]
    [InlineData("a.yaml", "{ a: 1, b: ['x', null] }")]
    [InlineData("a.yaml", "a: 1\n<<: [{ a: 2, b: [x, ~] }, { b: 3 }]")]
    [InlineData("a.json", "// exported\n{ \"a\": 1, \"b\": [\"\\u0078\", null,], }")]
    public void Every_spelling_gives_the_same_tree(string name, string text) =>
        Assert.Equal("{a:1 b:[x null]}", Outline(Document.Parse(Upload.Text(name, text), new FindingList())));

    [Theory]
    [InlineData("a.yaml", "# nothing\n", "a.yaml: The file is empty.")]
    [InlineData("a.yaml", "a:\n  b: 1\n\tc: 2\n", "Indent with spaces")]
    [InlineData("a.yaml", "a: 1\nb: [*GAL]\n", "a.yaml:2: '*GAL' refers to no anchor above. If it is a pattern")]
    [InlineData("a.yaml", "a:\n  - b: 1\n\tc: 2\n", "a.yaml:3: ")]
    [InlineData("a.yaml", "a: &a [*a]\n", "refers to no anchor")]
    [InlineData("a.yaml", "a: \"C:\\data\\g.tle\"\n", "in single quotes")]
    [InlineData("a.yaml", "a: 1\n---\nb: 2\n", "a.yaml:3: A second document")]
    [InlineData("a.json", "{\n\"a\": 1\n\"b\": 2 }", "a.json:3: This is not valid JSON.")]
    [InlineData("a.json", "{ \"a\": \"\\ud800\" }", "half of a character")]
    public void Broken_syntax_is_explained(string name, string text, string error) => Assert.Contains(error, ErrorOf(name, text));

    [Theory]
    [InlineData("a.yaml", "[")]
    [InlineData("a.yaml", "{a: ")]
    [InlineData("a.yaml", "- ")]
    [InlineData("a.json", "{\"a\":")]
    public void Deep_nesting_is_refused_before_the_stack_ends(string name, string opening) =>
        Assert.Contains("48", ErrorOf(name, string.Concat(Enumerable.Repeat(opening, 100_000))));

    [Theory]
    [InlineData("[*a#, *a#, *a#, *a#, *a#, *a#, *a#, *a#, *a#]")]
    [InlineData("{ <<: [*a#, *a#], x: *a#, y: *a# }")]
    public void An_alias_bomb_is_refused_in_little_memory(string level)
    {
        var bomb = "a0: &a0 { k: v }\n"
            + string.Concat(Enumerable.Range(0, 40).Select(n => $"a{n + 1}: &a{n + 1} {level.Replace("#", $"{n}")}\n"));
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Contains("aliases repeat too much", ErrorOf("a.yaml", bomb));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 5_000_000);
    }

    [Fact]
    public void Aliases_cannot_nest_deeper_than_brackets_can()
    {
        var chain = "a0: &a0 x\n" + string.Concat(Enumerable.Range(0, 100).Select(n => $"a{n + 1}: &a{n + 1} [*a{n}]\n"));

        Assert.Contains("nested more than 48 deep", ErrorOf("a.yaml", chain));
    }

    private static string ErrorOf(string name, string text)
    {
        var findings = new FindingList();
        Assert.Null(Document.Parse(Upload.Text(name, text), findings));
        return Assert.Single(findings.All).ToString();
    }

    private static string Outline(Node node) => node switch
    {
        ScalarNode scalar => scalar.Text,
        ListNode list => $"[{string.Join(' ', list.Items.Select(Outline))}]",
        MapNode map => $"{{{string.Join(' ', map.Entries.Select(entry => $"{entry.Key}:{Outline(entry.Value)}"))}}}",
        NullNode => "null",
        _ => "no tree",
    };
}
