using CrnVerify.Cli;
using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Symbolic;

namespace CrnVerify.Tests.Proofs;

/// <summary>Every file under proofs/ is checked, and its verdicts and derived formulas are kept as a snapshot.</summary>
public class BundledModelTests
{
    public static TheoryData<string> Models => [.. BundledModels.All.Select(name => name[BundledModels.Scheme.Length..])];

    [Theory]
    [MemberData(nameof(Models))]
    public Task Each_model_holds_and_keeps_its_results(string name)
    {
        var audit = Prover.Check(BoundModel.Load(BundledModels.Scheme + name));

        Assert.Empty(audit.Model.Warnings);
        Assert.Empty(
            audit.Claims.Concat(audit.Obligations).Where(finding => !finding.IsAsExpected()).Select(finding => finding.Claim.Label)
        );
        return Verify(string.Join('\n', Snapshot.Lines(audit, []).Skip(1).Prepend(audit.Model.Title)))
            .UseFileName($"proofs.{name.Replace('/', '.')}");
    }

    [Theory]
    [InlineData("arc")]
    [InlineData("nr-brc")]
    public Task The_derivations_of_the_two_graphs_stay_as_they_are(string name) =>
        Verify(Tool.Run("solve", BundledModels.Scheme + name, "--steps").Out).UseFileName($"steps.{name}");

    [Fact]
    public void Claim_1_comes_out_as_it_is_printed()
    {
        var model = BoundModel.Load("builtin:arc");

        Assert.Equal(
            "(1 - f_na)/(1 + sum(s_ps[n]/s_a[n] for n in 1..L))",
            Derivation.Formula(model, model.BindExpression("throughput()")).ToString()
        );
    }
}
