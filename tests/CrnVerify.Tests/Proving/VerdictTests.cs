using CrnVerify.Language;
using CrnVerify.Numerics;
using CrnVerify.Proving;

namespace CrnVerify.Tests.Proving;

/// <summary>Each claim in the folder Verdicts starts its label with the verdict that it must get.</summary>
public class VerdictTests
{
    private static readonly string Folder = Repository.PathOf("tests", "CrnVerify.Tests", "Proving", "Verdicts");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.sfg").Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void Each_claim_gets_the_verdict_that_its_label_names(string file)
    {
        var audit = Prover.Check(BoundModel.Load(Path.Combine(Folder, file)));

        Assert.NotEmpty(audit.Claims);
        Assert.Empty(
            audit
                .Claims.Where(finding => !finding.Claim.Label.StartsWith(finding.Verdict.Spelled(), StringComparison.Ordinal))
                .Select(finding => $"{finding.Claim.Label} was {finding.Verdict.Spelled()}: {finding.Scope}")
        );
        Assert.All(audit.Claims.Where(finding => finding.Verdict == Verdict.Refuted), finding =>
            AssertMeetsAssumptions(audit.Model, finding)
        );
    }

    private static void AssertMeetsAssumptions(BoundModel model, Finding finding)
    {
        var values = finding.Refutation!.Values.ToDictionary();
        var calculator = new Calculator(model, Point.Of(member => values.TryGetValue(member, out var value) ? value : null));
        foreach (var assumption in model.Assumptions)
        {
            Assert.All(calculator.Instances(assumption.Over), locals => Assert.True(calculator.Decide(assumption.Relation, locals)));
        }
    }
}
