using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace CrnVerify.Tests.Docs;

/// <summary>
/// Runs the examples in the README and the docs. A block that opens with <c>```sfg NAME</c> (or <c>tex</c>, <c>csv</c>) is saved
/// under that name, and each command in a <c>console</c> block must print what follows it.
/// </summary>
[Collection(nameof(DocumentationTests))]
[CollectionDefinition(nameof(DocumentationTests), DisableParallelization = true)]
public partial class DocumentationTests
{
    public static TheoryData<string> Pages =>
        ["README.md", .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order()];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_command_prints_what_the_page_shows(string page)
    {
        using var folder = new ScratchFolder();
        var before = Environment.CurrentDirectory;
        Environment.CurrentDirectory = folder.Root;
        try
        {
            foreach (var block in Block().Matches(Read(page)).Select(match => match.Groups))
            {
                if (block["name"].Success)
                {
                    folder.Write(block["name"].Value, block["text"].Value);
                }
                else if (block["kind"].Value == "console")
                {
                    Assert.All(block["text"].Value.Split("$ crnverify ").Skip(1), AssertPrints);
                }
            }
        }
        finally
        {
            Environment.CurrentDirectory = before;
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_to_a_file(string page) =>
        Assert.All(Link().Matches(Block().Replace(Read(page), "")).Select(link => link.Groups["path"].Value), path =>
            Assert.True(Path.Exists(Path.Combine(Path.GetDirectoryName(Repository.PathOf(page))!, path)), path)
        );

    [Fact]
    public void The_library_example_is_the_outside_users_test()
    {
        var example = Block().Matches(Read("docs/library.md")).Single().Groups["text"].Value;

        Assert.Contains(WithoutSpaces(example), WithoutSpaces(Read("tests/OutsideUser/RelayTests.cs")), StringComparison.Ordinal);
    }

    private static void AssertPrints(string transcript)
    {
        var lines = transcript.TrimEnd('\n').Split('\n');
        var run = Tool.Run([.. CommandLineParser.SplitCommandLine(lines[0])]);
        var printed = (run.ExitCode == 2 ? run.Error : run.Out).Replace(Path.DirectorySeparatorChar, '/');
        var expected = string.Concat(lines.Skip(1).Select(line => line == "…" ? @"(.*\n)*" : Regex.Escape(line) + @" *\n"));

        Assert.True(Regex.IsMatch(printed, $@"\A{expected}\z"), $"crnverify {lines[0]} printed:\n{printed}");
        Assert.True(run.ExitCode < 2 || (run.ExitCode == 2 && !lines.Contains("…")), run.Error);
    }

    private static string Read(string page) => File.ReadAllText(Repository.PathOf(page));

    private static string WithoutSpaces(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"^```(?<kind>\w*)( (?<name>\S+))?\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?!https?:)(?<path>[\w./-]+)(#[\w-]*)?\)")]
    private static partial Regex Link();
}
