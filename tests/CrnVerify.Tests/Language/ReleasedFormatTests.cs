namespace CrnVerify.Tests.Language;

/// <summary>A file that a release accepted must mean the same in every later one. Each release that adds to the language adds a file.</summary>
public class ReleasedFormatTests
{
    [Fact]
    public void The_models_of_every_release_still_hold()
    {
        var run = Tool.Run(["check", "--strict", .. Directory.GetFiles(Repository.PathOf("tests", "CrnVerify.Tests", "Language", "Released"))]);

        Assert.True(run.ExitCode == 0, run.Out + run.Error);
    }
}
