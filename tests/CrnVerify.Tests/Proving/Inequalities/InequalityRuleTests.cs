using CrnVerify.Language;
using CrnVerify.Proving;
using CrnVerify.Symbolic;
using FsCheck;

namespace CrnVerify.Tests.Proving;

/// <summary>These go straight to the proof, since a counterexample found first would hide a rule that proves too much.</summary>
public class InequalityRuleTests
{
    private const long StepsForTrueClaim = 60_000_000;
    private const long StepsForFalseClaim = 1_000_000;
    private const long StepsForRandomClaim = 200_000;

    private static readonly string Folder = Repository.PathOf("tests", "CrnVerify.Tests", "Proving", "Inequalities", "Claims");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder, "*.sfg").Select(path => Path.GetFileName(path)).Order()];

    [Theory]
    [MemberData(nameof(Files))]
    public void Every_claim_is_proved_and_no_erratum_is(string file)
    {
        var model = BoundModel.Load(Path.Combine(Folder, file));
        Assert.NotEmpty(model.Claims);
        Assert.Empty(
            model
                .Claims.Where(claim => IsProved(model, claim, claim.IsErratum ? StepsForFalseClaim : StepsForTrueClaim) == claim.IsErratum)
                .Select(claim => claim.Label)
        );
    }

    [SeededProperty(MaxTest = 25)]
    public void What_is_proved_holds_wherever_it_is_evaluated(DoNotSize<int> seed)
    {
        var drawn = new RandomClaim(seed.Item);
        var model = BoundModel.Parse(drawn.Text);
        Assert.All(model.Claims.Where(claim => IsProved(model, claim, StepsForRandomClaim)), claim =>
            Assert.Null(drawn.Counterexample(model, claim))
        );
    }

    private static bool IsProved(BoundModel model, Claim claim, long steps)
    {
        try
        {
            return ExactProof.Attempt(Hypotheses.Of(model, Strategy.Proving), claim, steps).IsComplete;
        }
        catch (InputException)
        {
            // The claim has no value anywhere, or the assumptions contradict each other.
            return false;
        }
    }
}
