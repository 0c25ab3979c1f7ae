using CrnVerify.Cli;

namespace CrnVerify.Tests.Cli;

public class ApplicationTests
{
    [Fact]
    public void Every_command_has_help_with_examples() => Assert.All(Application.Commands(), command =>
        {
            var run = Tool.Run(command.Name, "--help");

            Assert.Equal(0, run.ExitCode);
            Assert.Contains($"Examples:\n  crnverify {command.Name}", run.Out, StringComparison.Ordinal);
        });

    [Fact]
    public void A_mistyped_command_gets_a_suggestion()
    {
        var run = Tool.Run("chekc");

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("did you mean 'check'?", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_new_model_holds_and_is_never_overwritten()
    {
        using var folder = new ScratchFolder();
        Assert.Equal(0, Tool.Run("new", folder.PathOf("mine")).ExitCode);
        Assert.EndsWith(
            "3 claims: 3 proved. 1 erratum: 1 refuted. All as expected.\n",
            Tool.Run("check", folder.PathOf("mine.sfg")).Out,
            StringComparison.Ordinal
        );
        folder.Write("mine.sfg", "# edited");

        Assert.Equal(2, Tool.Run("new", folder.PathOf("mine.sfg")).ExitCode);
        Assert.Equal("# edited", File.ReadAllText(folder.PathOf("mine.sfg")));
    }

    [Fact]
    public void An_interrupted_command_leaves_no_file()
    {
        using var folder = new ScratchFolder();

        var code = Application.Run(
            ["paper", "--out", folder.PathOf("report")],
            new(TextWriter.Null, TextWriter.Null, new CancellationToken(canceled: true))
        );

        Assert.Equal(130, code);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void List_names_the_models_but_not_their_parts()
    {
        var listing = Tool.Run("list").Out;

        Assert.Contains("builtin:nr-brc-cs ", listing, StringComparison.Ordinal);
        Assert.DoesNotContain("builtin:parts/", listing, StringComparison.Ordinal);
    }
}
